namespace LimsConformity.Model;

/// <summary>How an order's released reports stand to the order as it is now.</summary>
internal sealed class ReportStanding(OrderHistory history)
{
    private readonly Dictionary<long, Amendment> amendments = [];

    public Order Order => history.Order;

    /// <summary>Oldest first.</summary>
    public IReadOnlyList<Release> All => history.Releases;

    /// <summary>The reports that no later one has replaced, oldest first.</summary>
    public IEnumerable<Release> Unreplaced => history.Releases.Where(release => ReplacementOf(release) is null);

    /// <summary>Those of them that no longer match the order, and so need an amendment.</summary>
    public IEnumerable<Release> Outdated => Unreplaced.Where(release => !ChangesSince(release).IsEmpty);

    /// <summary>The reports that a release replaced, oldest first.</summary>
    public IEnumerable<Release> ReplacedBy(Release release) =>
        history.Releases.Where(earlier => release.Replaces.Contains(earlier.Number));

    public Release? ReplacementOf(Release release) =>
        history.Releases.FirstOrDefault(later => later.Replaces.Contains(release.Number));

    public Amendment ChangesSince(Release release)
    {
        if (!amendments.TryGetValue(release.Number, out Amendment? amendment))
            amendments[release.Number] = amendment = Amendment.Of(release, history);
        return amendment;
    }

    /// <summary>The report in this language that still shows the order as it is.</summary>
    public Release? Standing(Language language) =>
        Unreplaced.LastOrDefault(release => release.Report.Language == language && ChangesSince(release).IsEmpty);

    /// <summary>
    /// The reports that a release now would replace: every one that differs from it, in any language. A translation of
    /// an amendment replaces what that amendment did.
    /// </summary>
    public IReadOnlyList<Release> ToReplace(Letterhead letterhead)
    {
        ILookup<bool, Release> byMatch = Unreplaced.ToLookup(release =>
            ChangesSince(release).IsEmpty && !LetterheadChanges(release, letterhead).Any()
        );
        HashSet<long> numbers =
        [
            .. byMatch[false].Select(release => release.Number),
            .. byMatch[true].SelectMany(twin => twin.Replaces),
        ];
        return [.. history.Releases.Where(release => numbers.Contains(release.Number))];
    }

    /// <summary>
    /// A laboratory that moves leaves its old reports right, so this outdates none. It only makes the next release an
    /// amendment.
    /// </summary>
    public static IEnumerable<DetailChange> LetterheadChanges(Release release, Letterhead letterhead) =>
        release.Concluded is null || letterhead.Name is null
            ? []
            : DetailFields.Compare(release.Concluded.Letterhead, letterhead);
}
