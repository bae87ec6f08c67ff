using System.Net;
using System.Text.Json.Nodes;

namespace Optimizer.Tests.Support;

/// <summary>Asks a server as its page does.</summary>
internal sealed class PageClient(Uri address) : IDisposable
{
    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };

    public static StringContent Body(JsonNode draft) => new(draft.ToJsonString());

    public static JsonNode WithPlannedCost(JsonNode compressor, int cost)
    {
        var changed = compressor.DeepClone();
        changed["scenario"]!["replacement"]!["planned"]!["in_stock"]!["cost"] = cost;
        return changed;
    }

    /// <summary>The reply's last line, which has <c>answer</c> or <c>problems</c>.</summary>
    public async Task<JsonNode> PostAsync(string path, HttpContent body, CancellationToken cancellation = default)
    {
        using var response = await Http.PostAsync(path, body, cancellation);
        string lines = await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync(cancellation);
        return JsonNode.Parse(lines.TrimEnd().Split('\n')[^1])!;
    }

    public Task<JsonNode> AdviseAsync(JsonNode draft, CancellationToken cancellation = default) =>
        PostAsync("advise", Body(draft), cancellation);

    public async Task<JsonNode> OpenAsync(string scenario)
    {
        var file = new ByteArrayContent(await File.ReadAllBytesAsync(Repository.Scenario(scenario)));
        return (await PostAsync("open?name=scenario.yaml", file))["answer"]!;
    }

    /// <summary>
    /// Each tab sends its changes a moment apart, cancelling the one before. Gives each tab's last reply.
    /// </summary>
    public Task<JsonNode[]> ChangeRapidlyAsync(JsonNode compressor, int tabs, int changesEach, int firstCost)
    {
        var drafts = Enumerable
            .Range(firstCost, tabs * changesEach)
            .Select(cost => WithPlannedCost(compressor, cost))
            .ToList();
        return Task.WhenAll(drafts.Chunk(changesEach).Select(TypeAsync));

        async Task<JsonNode> TypeAsync(JsonNode[] changes)
        {
            foreach (var draft in changes[..^1])
            {
                using var nextKey = new CancellationTokenSource(TimeSpan.FromMilliseconds(30));
                await ((Task)AdviseAsync(draft, nextKey.Token)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }

            return await AdviseWhenAdmittedAsync(changes[^1]);
        }
    }

    /// <summary>On a busy machine the server may learn late that the requests in its queue were given up.</summary>
    public async Task<JsonNode> AdviseWhenAdmittedAsync(JsonNode draft)
    {
        for (int triesLeft = 100; ; triesLeft--)
        {
            try
            {
                return await AdviseAsync(draft);
            }
            catch (HttpRequestException refusal)
                when (refusal.StatusCode == HttpStatusCode.TooManyRequests && triesLeft > 0)
            {
                await Task.Delay(200);
            }
        }
    }

    public void Dispose() => Http.Dispose();
}
