using System.Text.Json;

namespace LimsConformity.Model;

/// <summary>A detail that differs between two records of it. Null is no value.</summary>
internal sealed record DetailChange(string Field, string? Before, string? After);

/// <summary>
/// Treats the details of an order or a sample as named texts, so that each is merged and compared alike.
/// </summary>
internal static class DetailFields
{
    private static readonly string[] Dates = ["receivedAt", "sampledAt"];

    /// <summary>The fields that have a value, by their names in JSON.</summary>
    public static Dictionary<string, string> Of<T>(T? details)
        where T : class =>
        details is null
            ? []
            : JsonSerializer
                .SerializeToElement(details, ConformityJson.Stored)
                .Deserialize<Dictionary<string, string>>(ConformityJson.Stored)!;

    /// <summary>The names of all fields, in the order in which a report prints them.</summary>
    public static IEnumerable<string> NamesOf<T>() =>
        ConformityJson.Stored.GetTypeInfo(typeof(T)).Properties.Select(property => property.Name);

    public static T From<T>(IEnumerable<KeyValuePair<string, string>> fields) =>
        JsonSerializer
            .SerializeToElement(fields.ToDictionary(), ConformityJson.Stored)
            .Deserialize<T>(ConformityJson.Stored)!;

    public static void Check<T>(InputCheck check, T details)
        where T : class
    {
        // Read one by one, because the serializer would replace broken text before it could be refused.
        foreach (var property in ConformityJson.Stored.GetTypeInfo(typeof(T)).Properties)
        {
            string? text = property.Get!(details) as string;
            int maxLength = property.Name == "client" ? UserText.MaxName : UserText.MaxProse;
            if (check.Text(property.Name, text, maxLength) && Dates.Contains(property.Name))
                Moment.Check(check, property.Name, text);
        }
    }

    /// <summary>
    /// A field that is given replaces the standing one, and an empty text clears it. The others stay.
    /// </summary>
    public static T Overlay<T>(T? standing, T given)
        where T : class
    {
        Dictionary<string, string> fields = Of(standing);
        foreach (var (name, text) in Of(given))
        {
            if (UserText.Tidy(text) is { } tidy)
                fields[name] = tidy;
            else
                fields.Remove(name);
        }

        return From<T>(fields);
    }

    public static IEnumerable<DetailChange> Compare<T>(T? before, T? after)
        where T : class
    {
        var (old, now) = (Of(before), Of(after));
        return NamesOf<T>()
            .Select(name => new DetailChange(name, old.GetValueOrDefault(name), now.GetValueOrDefault(name)))
            .Where(change => change.Before != change.After);
    }

    /// <summary>
    /// What a table changes. As with its rows, a detail counts only where it differs from the last import, so that a
    /// file which is sent again undoes no amendment. Without a reason it can fill gaps only; the fields that it would
    /// change are returned as held back.
    /// </summary>
    public static (T Taken, string[] HeldBack) FromTable<T>(T? standing, T? imported, T given, bool hasReason)
        where T : class
    {
        var (current, last) = (Of(standing), Of(imported));
        Dictionary<string, string> taken = [];
        List<string> heldBack = [];
        foreach (var (name, text) in Of(Overlay(null, given)))
        {
            if (text == last.GetValueOrDefault(name) || text == current.GetValueOrDefault(name))
                continue;
            if (hasReason || !current.ContainsKey(name))
                taken[name] = text;
            else
                heldBack.Add(name);
        }

        return (From<T>(taken), [.. heldBack]);
    }
}
