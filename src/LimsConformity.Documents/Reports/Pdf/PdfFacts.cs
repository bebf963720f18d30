namespace LimsConformity.Documents;

/// <summary>Sets named facts two to a row. One that is too long for half a row has the row to itself.</summary>
internal static class PdfFacts
{
    private const double NameWidth = 104;
    private const double ValueWidth = (PdfFlow.Width / 2) - NameWidth;

    public static double[] Whole { get; } = [NameWidth, PdfFlow.Width - NameWidth];

    public static IEnumerable<PdfRow> RowsOf(IEnumerable<PrintedFact> facts, PdfTypesetter typesetter)
    {
        ILookup<bool, PrintedFact> byLength = facts.ToLookup(fact =>
            typesetter.Wrap(new(fact.Value, PdfStyle.Body), ValueWidth - (2 * PdfFlow.Inset)).Count > 2
        );
        foreach (PrintedFact[] pair in byLength[false].Chunk(2))
            yield return PdfRow.Plain([NameWidth, ValueWidth, NameWidth, ValueWidth], [.. pair.SelectMany(CellsOf)]);
        foreach (PrintedFact fact in byLength[true])
            yield return RowOf(fact);
    }

    public static PdfRow RowOf(PrintedFact fact) => PdfRow.Plain(Whole, CellsOf(fact));

    private static PdfCell[] CellsOf(PrintedFact fact) =>
        [new(fact.Name, PdfStyle.Label), new(fact.Value, PdfStyle.Body)];
}
