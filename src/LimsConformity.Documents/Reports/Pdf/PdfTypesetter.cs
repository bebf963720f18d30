using System.Globalization;
using PdfSharp.Drawing;

namespace LimsConformity.Documents;

/// <summary>Measures text and breaks it into lines.</summary>
internal sealed class PdfTypesetter : IDisposable
{
    private readonly XGraphics ruler = XGraphics.CreateMeasureContext(
        new XSize(1000, 1000),
        XGraphicsUnit.Point,
        XPageDirection.Downwards
    );

    public double WidthOf(PdfText text) => ruler.MeasureString(UserText.OneLine(text.Text), text.Style.Font).Width;

    /// <summary>The text on one line, cut short if it must be.</summary>
    public string Shorten(PdfText text, double width) =>
        Wrap(text, width) switch
        {
            [] => "",
            [var whole] => whole.Text,
            [var first, ..] => $"{first.Text}…",
        };

    /// <summary>
    /// Breaks at spaces, and inside a word that is wider than its column. A number could then be misread, so it shrinks
    /// first.
    /// </summary>
    public List<PdfText> Wrap(PdfText text, double width)
    {
        string[] words = UserText.OneLine(text.Text).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (words is not [] && string.Join(' ', words) is var whole && Fits(whole))
            return [text with { Text = whole }];

        List<PdfText> lines = [];
        string line = "";
        foreach (string word in words)
        {
            if (line.Length > 0 && Fits($"{line} {word}"))
            {
                line = $"{line} {word}";
                continue;
            }

            Break();
            var shrunk = new PdfText(word, text.Style with { Font = PdfStyle.Tiny.Font });
            if (Fits(word))
                line = word;
            else if (!word.Any(char.IsLetter) && WidthOf(shrunk) <= width)
                lines.Add(shrunk);
            else
                Split(word);
        }

        Break();
        return lines;

        void Split(string word)
        {
            TextElementEnumerator letters = StringInfo.GetTextElementEnumerator(word);
            while (letters.MoveNext())
            {
                if (!Fits(line + letters.GetTextElement()))
                    Break();
                line += letters.GetTextElement();
            }
        }

        bool Fits(string part) => ruler.MeasureString(part, text.Style.Font).Width <= width;

        void Break()
        {
            if (line.Length > 0)
                lines.Add(text with { Text = line });
            line = "";
        }
    }

    public void Dispose() => ruler.Dispose();
}
