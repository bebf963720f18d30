namespace LimsConformity.Model;

/// <summary>
/// Who acts: the name that people read and, where the caller has one, an identifier that outlasts it.
/// </summary>
internal sealed record Person(string Name, string? Id = null)
{
    /// <summary>
    /// Whether nothing on record tells the two apart. Two identifiers settle it. Where one is missing, a name that the
    /// other has ever borne is enough, and so is its identifier, which a host without display names put on record.
    /// </summary>
    /// <param name="other">The other person.</param>
    /// <param name="namesById">The names under which each identifier is on record.</param>
    public bool MayBe(Person other, ILookup<string, string> namesById)
    {
        if (Id is not null && other.Id is not null)
            return AreAlike(Id, other.Id);
        return Names(namesById).Any(name => other.Names(namesById).Any(theirs => AreAlike(name, theirs)));
    }

    private static bool AreAlike(string left, string right) =>
        string.Equals(UserText.Tidy(left), UserText.Tidy(right), StringComparison.OrdinalIgnoreCase);

    private IEnumerable<string> Names(ILookup<string, string> namesById) =>
        Id is null ? [Name] : [Name, Id, .. namesById[Id]];
}
