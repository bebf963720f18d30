using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>The agreed rule decides. Where a certificate's own verdict is another, a note says so.</summary>
internal static class StatedVerdicts
{
    /// <summary>The words of a Digital Calibration Certificate, with the verdicts that each agrees with.</summary>
    private static readonly Dictionary<string, Verdict[]> Meanings = new()
    {
        ["pass"] = [Verdict.Pass],
        ["conditionalPass"] = [Verdict.ConditionalPass],
        ["conditionalFail"] = [Verdict.ConditionalFail],
        ["fail"] = [Verdict.Fail],
        ["noPass"] = [Verdict.ConditionalPass, Verdict.ConditionalFail, Verdict.Fail],
        ["noFail"] = [Verdict.Pass, Verdict.ConditionalPass, Verdict.ConditionalFail],
    };

    public static bool IsKnown(string word) => Meanings.ContainsKey(word);

    /// <summary>The row with both verdicts, or null if they agree or the row states none.</summary>
    public static string? Difference(ImportedRow row, Decision decision) =>
        row.StatedVerdict is { } stated && !Meanings[stated].Any(verdict => verdict == decision.Verdict)
            ? $"{row.Row} ({stated} → {decision.Verdict?.Code() ?? decision.Withheld?.Code()})"
            : null;

    public static Bilingual[] Notes(FirstNames differences) =>
        differences.Note(named => RecordingMessages.DccVerdictsDiffer(differences.Count, named));

    /// <summary><paramref name="decisions"/> are those of the table's rows, in their order.</summary>
    public static Bilingual[] Notes(ImportedTable table, IEnumerable<Decision> decisions) =>
        Notes(new FirstNames(table.Rows.Zip(decisions, Difference).OfType<string>()));
}
