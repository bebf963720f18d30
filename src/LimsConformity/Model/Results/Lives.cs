namespace LimsConformity.Model;

/// <summary>The lives of some results of one order, by key and in the order in which they began.</summary>
internal sealed class Lives
{
    private readonly OrderedDictionary<string, ResultLife> byKey = [];

    public IEnumerable<ResultLife> All => byKey.Values;

    /// <summary>A key that nothing is known of has an empty life.</summary>
    public ResultLife this[string key] => byKey.TryGetValue(key, out ResultLife? life) ? life : new(key);

    /// <summary>Folds events of one order, oldest first. Those that are about no result are passed over.</summary>
    public static Lives Of(IEnumerable<Cited<ConformityEvent>> events)
    {
        var lives = new Lives();
        foreach (Cited<ConformityEvent> cited in events)
            lives.Evolve(cited);
        return lives;
    }

    public bool Has(string key) => byKey.ContainsKey(key);

    public void Evolve(Cited<ConformityEvent> cited)
    {
        if (cited.Event is IResultHistory { Key: var key })
            Keep(this[key].Evolve(cited));
    }

    public ResultLife Keep(ResultLife life) => byKey[life.Key] = life;
}
