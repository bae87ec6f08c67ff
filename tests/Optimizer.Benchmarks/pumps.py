"""Twelve slurry pumps, their crews and their store in SimPy: a second opinion on the fleet simulator, and its rival.

Usage: python3 pumps.py T m y Q RUNS SEED
A unit is replaced at age T (days, or `never`) or at its m-th failure; lots of Q keep the store's position at y or more.
"""
import argparse
import json
import math
import random
import statistics
import time
from collections import deque, namedtuple

import simpy

Job = namedtuple("Job", "cost mean_time")
Weibull = namedtuple("Weibull", "scale shape")

YEAR = 365  # all times are in days
AGES = [700, 640, 580, 510, 450, 380, 300, 240, 180, 120, 60, 0]
NEEDED, CREWS, LOST_PRODUCTION = 11, 2, 6000
SEAL, SEAL_Q, CASING = Weibull(400, 2), 0.4, Weibull(900, 3)
REPAIR, PLANNED, CORRECTIVE = Job(4000, 2), Job(2000, 1), Job(12000, 5)
UNIT_PRICE, ORDER_COST, LEAD_TIME, ORDER_AHEAD, HOLDING = 9000, 1500, 120, 120, 0.15 / YEAR
ON_HAND, ON_ORDER = 1, [45]

# Figures are means over all time with weight RATE * exp(-RATE * t). A run stops when TAIL of the weight is left, and
# spreads that evenly over its later half, by when today's state is forgotten.
RATE, TAIL = math.log(1.08) / YEAR, 0.05
END = -math.log(TAIL) / RATE
HALF = END / 2


def weight_at(t):
    return RATE * math.exp(-RATE * t) + (TAIL / HALF if t > HALF else 0)


def weight_until(t):
    return 1 - math.exp(-RATE * t) + TAIL * max(t - HALF, 0) / HALF


class Pump:
    """A machine, and the unit that is installed in it."""

    def __init__(self, plant, age):
        self.plant, self.env, self.policy = plant, plant.env, plant.policy
        self.install(age)
        self.process = self.env.process(self.live())

    def install(self, age):
        self.age, self.failures, self.claimed, self.due = age, 0, False, False
        # Failures are fixed in operating age, so that a stop, or the other mode's repair, needs no new draw.
        self.seal_fails = age + self.life_left(SEAL, age)
        self.casing_fails = age + self.life_left(CASING, age)

    def life_left(self, mode, virtual_age):
        hazard = (virtual_age / mode.scale) ** mode.shape + self.plant.rng.expovariate(1)
        return mode.scale * hazard ** (1 / mode.shape) - virtual_age

    def claim(self):
        if not self.claimed:
            self.claimed = True
            self.plant.position -= 1
            self.plant.notify()

    def fall_due(self):
        if not self.due:
            self.due = True
            self.plant.due.append(self)
            self.claim()
            self.plant.notify()

    def check_age(self):
        if self.age >= self.policy.T - ORDER_AHEAD:
            self.claim()
        if self.age >= self.policy.T:
            self.fall_due()

    def live(self):
        while True:
            try:
                self.started = self.env.event()
                self.plant.stand_by(self)
                yield self.started
                yield from self.run_to_failure()
            except simpy.Interrupt:  # the foreman calls the pump in, running or idle, for its planned replacement
                yield from self.replace(PLANNED)
            else:
                self.plant.withdraw(self)
                yield from self.mend()

    def run_to_failure(self):
        fails = min(self.seal_fails, self.casing_fails)
        for milestone in (self.policy.T - ORDER_AHEAD, self.policy.T):
            if self.age < milestone < fails:
                yield self.env.timeout(milestone - self.age)
                self.age = milestone
                self.check_age()
        yield self.env.timeout(fails - self.age)
        self.age = fails

    def mend(self):
        self.failures += 1
        critical = self.casing_fails <= self.seal_fails
        if critical or self.failures >= self.policy.m:
            in_stock = self.plant.demand()
            if critical or in_stock:
                self.claim()
                yield from self.replace(CORRECTIVE)
                return
            self.fall_due()  # another repair is better than standing still until a spare comes
        yield from self.work(REPAIR)
        # Kijima I adds q times each spell between repairs to the virtual age, which sums to q times the age.
        self.seal_fails = self.age + self.life_left(SEAL, SEAL_Q * self.age)

    def replace(self, job):
        if self.due:
            self.plant.due.remove(self)
        yield self.plant.shelf.get(1)
        yield from self.work(job)
        self.install(0)

    def work(self, job):
        with self.plant.crews.request() as crew:
            yield crew
            self.plant.pay(job.cost)
            yield self.env.timeout(self.plant.rng.expovariate(1 / job.mean_time))


class Plant:
    """One run: what the pumps share, and the weighted sums behind the figures."""

    def __init__(self, policy, rng):
        self.env, self.policy, self.rng = simpy.Environment(), policy, rng
        self.crews = simpy.Resource(self.env, CREWS)
        self.shelf = simpy.Container(self.env, init=ON_HAND)
        # Shelf + on order - open claims. Only claims and orders move it: taking a spare also closes a claim.
        self.position = ON_HAND + len(ON_ORDER)
        self.running, self.idle, self.due = set(), deque(), []
        self.changed = self.env.event()
        self.paid = self.short = self.stock = self.demands = self.filled = self.weight_counted = 0
        for age in AGES:
            Pump(self, age).check_age()
        for delay in ON_ORDER:
            self.env.process(self.deliver(1, delay))
        self.env.process(self.foreman())

    def able(self):
        return len(self.running) + len(self.idle)

    def tally(self):
        """Adds up the time since the last call, so it must come before the pumps or the shelf change at an instant."""
        weight = weight_until(self.env.now) - self.weight_counted
        self.weight_counted += weight
        self.short += weight * max(NEEDED - self.able(), 0)
        self.stock += weight * self.shelf.level

    def pay(self, amount):
        self.paid += amount * weight_at(self.env.now)

    def demand(self):
        """Counts a failure that asks for a spare, and tells whether there is one."""
        weight, in_stock = weight_at(self.env.now), self.shelf.level > 0
        self.demands += weight
        self.filled += weight * in_stock
        return in_stock

    def notify(self):
        if not self.changed.triggered:
            self.changed.succeed()

    def stand_by(self, pump):
        self.tally()
        self.idle.append(pump)
        self.notify()

    def withdraw(self, pump):
        self.tally()
        (self.running if pump in self.running else self.idle).remove(pump)
        self.notify()

    def deliver(self, units, delay):
        yield self.env.timeout(delay)
        self.tally()
        yield self.shelf.put(units)
        self.notify()

    def foreman(self):
        while True:
            yield self.changed
            self.changed = self.env.event()
            # With one pump to spare, more than NEEDED means all: the crews are free and no failed pump is passed over.
            if self.due and self.able() > NEEDED and self.shelf.level > 0:
                self.withdraw(self.due[0])
                self.due[0].process.interrupt()
            while self.idle and len(self.running) < NEEDED:
                pump = self.idle.popleft()
                self.running.add(pump)
                pump.check_age()
                pump.started.succeed()
            # Last, so that all the claims of one instant share an order.
            if self.position < self.policy.y:
                units = math.ceil((self.policy.y - self.position) / self.policy.Q) * self.policy.Q
                self.position += units
                self.pay(ORDER_COST + units * UNIT_PRICE)
                self.env.process(self.deliver(units, LEAD_TIME))

    def simulate(self):
        """Gives each figure as a numerator and a denominator, since the fill rate is a ratio of sums over all runs."""
        self.env.run(until=END)
        self.tally()
        cost = self.paid + LOST_PRODUCTION * self.short + HOLDING * UNIT_PRICE * self.stock
        return {"cost_rate": (cost, 1), "availability": (1 - self.short / NEEDED, 1),
                "fill_rate": (self.filled, self.demands), "mean_stock": (self.stock, 1)}


def estimate(pairs):
    """The ratio of the means, and its standard error by the delta method."""
    denominator = statistics.fmean(d for _, d in pairs)
    ratio = statistics.fmean(n for n, _ in pairs) / denominator
    return ratio, statistics.stdev(n - ratio * d for n, d in pairs) / denominator / math.sqrt(len(pairs))


def age_limit(text):
    return math.inf if text == "never" else float(text)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("T", type=age_limit)
    for name in ("m", "y", "Q", "runs", "seed"):
        parser.add_argument(name, type=int)
    args = parser.parse_args()
    if not (args.T > 0 and args.m >= 1 and args.y >= 0 and args.Q >= 1 and args.runs >= 2):
        parser.error("needs T > 0, m >= 1, y >= 0, Q >= 1 and, for the standard errors, at least 2 runs")

    rng = random.Random(args.seed)
    start = time.process_time()
    runs = [Plant(args, rng).simulate() for _ in range(args.runs)]
    seconds = time.process_time() - start

    result = {}
    for name in runs[0]:
        result[name], result[name + "_se"] = estimate([run[name] for run in runs])
    print(json.dumps({**result, "machine_years": len(AGES) * END / YEAR * args.runs, "seconds": seconds}))


if __name__ == "__main__":
    main()
