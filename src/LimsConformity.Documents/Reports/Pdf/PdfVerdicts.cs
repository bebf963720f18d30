using PdfSharp.Drawing;

namespace LimsConformity.Documents;

/// <summary>
/// How a verdict or a conclusion looks. A failure is white on dark and a conditional one is framed, so that both stand
/// out on a copy in black and white.
/// </summary>
internal static class PdfVerdicts
{
    private static readonly PdfStyle OnDark = PdfStyle.Strong.In(XColors.White);
    private static readonly PdfStyle Failing = PdfStyle.Strong.In(PdfColours.Failure);
    private static readonly PdfStyle Doubtful = PdfStyle.Strong.In(PdfColours.Warning);

    public static PdfCell Of(string text, Verdict? verdict) =>
        verdict switch
        {
            Verdict.Fail => new(text, OnDark) { Fill = PdfColours.Failure },
            Verdict.ConditionalFail => new(text, Failing) { Frame = PdfColours.Failure },
            Verdict.ConditionalPass => new(text, Doubtful),
            Verdict.Pass => new(text, PdfStyle.Body),
            _ => new(text, PdfStyle.Label),
        };

    public static PdfCell Of(string text, Conclusion conclusion) =>
        conclusion switch
        {
            Conclusion.Pass => new(text, PdfStyle.Strong),
            Conclusion.Incomplete => new(text, Doubtful),
            _ => Of(text, conclusion.ToVerdict()),
        };
}
