using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>The agreed rule decides. Where a certificate's own verdict is another, a note says so.</summary>
internal static class StatedVerdicts
{
    private const int MaxNamed = 10;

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

    /// <summary><paramref name="decisions"/> are those of the table's rows, in their order.</summary>
    public static Bilingual[] Notes(ImportedTable table, IEnumerable<Decision> decisions)
    {
        List<string> differing =
        [
            .. from pair in table.Rows.Zip(decisions)
            let stated = pair.First.StatedVerdict
            where stated is not null && !Meanings[stated].Any(verdict => verdict == pair.Second.Verdict)
            select $"{pair.First.Row} ({stated} → {pair.Second.Verdict?.Code() ?? pair.Second.Withheld?.Code()})",
        ];
        string named = string.Join(", ", differing.Take(MaxNamed)) + (differing.Count > MaxNamed ? ", …" : "");
        return differing is [] ? [] : [RecordingMessages.DccVerdictsDiffer(differing.Count, named)];
    }
}
