namespace Optimizer.Fleet.Planning;

/// <summary>What following a policy from today brings, year by year. Nothing in it is discounted.</summary>
/// <param name="OrderNow">The units to order today.</param>
/// <param name="Years">Empty where the time unit has no year.</param>
/// <param name="Machines">The most urgent first.</param>
/// <param name="Periods">The years, in shorter steps.</param>
/// <param name="Claimed">The parts that units claim today.</param>
internal sealed record Plan(
    int OrderNow,
    int Claimed,
    IReadOnlyList<PlanYear> Years,
    IReadOnlyList<DueMachine> Machines,
    IReadOnlyList<StockPeriod> Periods
);

/// <summary>The means over many futures, in one year.</summary>
/// <param name="Number">From 1.</param>
/// <param name="Length">In years. Only the last may be below 1.</param>
/// <param name="Cost">With its 10% and 90% points.</param>
/// <param name="CostParts">Indexed by <see cref="CostPart"/>.</param>
/// <param name="Bought">Units, for the store and in emergencies.</param>
/// <param name="WaitChance">That some machine waits for a spare.</param>
internal sealed record PlanYear(
    int Number,
    double Length,
    Band Cost,
    double[] CostParts,
    double Planned,
    double Corrective,
    double Failures,
    double Bought,
    double Availability,
    double WaitChance
);

/// <param name="Low">The 10% point.</param>
/// <param name="High">The 90% point.</param>
internal sealed record Band(double Mean, double Low, double High);

/// <param name="DueIn">The operating time until it reaches T; 0 if it is overdue.</param>
/// <param name="PlannedIn">Until its replacement if it runs on: that time, or the first shutdown from then.</param>
/// <param name="FailureChance">That it ends by failure before it is due.</param>
/// <param name="FailureChanceInYear">That it does so within a year of running, if it is not replaced.</param>
internal sealed record DueMachine(
    string Name,
    double Age,
    double DueIn,
    double PlannedIn,
    double FailureChance,
    double? FailureChanceInYear
);

/// <param name="End">In years from today.</param>
/// <param name="Stock">The mean on the shelf within the period.</param>
/// <param name="WaitChance">That some machine waits for a spare within it.</param>
internal sealed record StockPeriod(double End, Band Stock, double WaitChance);
