using PdfSharp.Drawing;

namespace LimsConformity.Documents;

/// <summary>Numbers each distinct sentence of a report as it is first met, and prints it once.</summary>
internal sealed class PdfNotes
{
    /// <summary>Stands before the number of a note that a client must not miss.</summary>
    public const string Flag = "▲";

    private static readonly double[] Widths = [28, PdfFlow.Width - 28];

    private readonly OrderedDictionary<string, bool> isWarningByText = [];

    public bool IsEmpty => isWarningByText.Count == 0;

    public bool HasWarnings => isWarningByText.ContainsValue(true);

    public static PdfRow RowOf(string sign, string text, PdfStyle style) =>
        PdfRow.Plain(Widths, new PdfCell(sign, style) { Alignment = XStringAlignment.Far }, new PdfCell(text, style));

    /// <summary>The numbers by which a result refers to its sentences.</summary>
    public PdfCell Refer(IEnumerable<string> sentences, IReadOnlyList<string> warnings)
    {
        string[] numbers =
        [
            .. sentences.Select(text => Add(text, isWarning: false)),
            .. warnings.Select(text => Add(text, isWarning: true)),
        ];
        return new(string.Join(", ", numbers), warnings is [] ? PdfStyle.Note : PdfStyle.Warning);
    }

    public void Write(PdfFlow flow)
    {
        foreach (var (text, isWarning) in isWarningByText)
            flow.Row(RowOf($"{NumberOf(text)})", text, isWarning ? PdfStyle.Warning : PdfStyle.Note));
    }

    private string Add(string text, bool isWarning)
    {
        isWarningByText.TryAdd(text, isWarning);
        return NumberOf(text);
    }

    private string NumberOf(string text) => $"{(isWarningByText[text] ? Flag : "")}{isWarningByText.IndexOf(text) + 1}";
}
