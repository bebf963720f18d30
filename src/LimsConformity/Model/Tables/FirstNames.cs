namespace LimsConformity.Model;

/// <summary>Counts the things that a note is about, and keeps the names of as many as it has room for.</summary>
internal sealed class FirstNames
{
    public const int Room = 10;

    private readonly List<string> names = [];

    public FirstNames(params IEnumerable<string> first) => AddRange(first);

    public int Count { get; private set; }

    public void Add(string name)
    {
        if (++Count <= Room)
            names.Add(name);
    }

    public void AddRange(IEnumerable<string> more)
    {
        foreach (string name in more)
            Add(name);
    }

    /// <summary>The message about the names, or nothing if there are none.</summary>
    public Bilingual[] Note(Func<string, Message> message, string separator = ", ") =>
        Count == 0 ? [] : [message(string.Join(separator, Count > Room ? names.Append("…") : names))];
}
