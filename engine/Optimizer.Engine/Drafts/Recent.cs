namespace Optimizer.Engine.Drafts;

/// <summary>The values last used, up to a total weight. Threads may share it.</summary>
internal sealed class Recent<T>(long capacity, Func<T, long> weigh)
    where T : class
{
    private readonly OrderedDictionary<string, T> _oldestFirst = [];
    private long _weight;

    public T? Find(string key)
    {
        lock (_oldestFirst)
        {
            if (_oldestFirst.Remove(key, out var value))
                _oldestFirst.Add(key, value);
            return value;
        }
    }

    public void Keep(string key, T value)
    {
        lock (_oldestFirst)
        {
            if (_oldestFirst.Remove(key, out var replaced))
                _weight -= weigh(replaced);
            _oldestFirst.Add(key, value);
            _weight += weigh(value);
            while (_weight > capacity)
            {
                _weight -= weigh(_oldestFirst.GetAt(0).Value);
                _oldestFirst.RemoveAt(0);
            }
        }
    }
}
