using System.Globalization;
using CsCheck;

namespace LimsConformity.UnitTests;

public sealed class CellProperties
{
    private static readonly Gen<decimal> Amounts = Gen.Select(Gen.Int[1, 9_999_999], Gen.Int[0, 6], (digits, scale) =>
        new decimal(digits, 0, 0, false, (byte)scale)
    );

    private static readonly Gen<decimal> Values = Gen.Select(Amounts, Gen.Bool, (amount, isNegative) =>
        isNegative ? -amount : amount
    );

    private static readonly Gen<Style> Styles = Gen.Select(
        Gen.Enum<DecimalSign>(),
        Gen.OneOf("", " ", "\u00A0", "thousands"),
        Gen.OneOf("-", "−"),
        (sign, group, minus) => new Style(sign, group, minus)
    );

    [Fact]
    public void Every_form_of_result_is_read_back() =>
        Gen.Select(Styles, Values, Amounts)
            .ForAll(150, input =>
            {
                var (style, value, amount) = input;
                var (y, u, plain, spread) = (style.Print(value), style.Print(amount), value.Text(), amount.Text());
                string mantissa = (style with { Group = "" }).Print(value);

                style.AssertReads(
                    "Wynik",
                    "",
                    (y, plain),
                    ($"{y} !", plain),
                    ($"{y} ± {u}", $"{plain} ± {spread}"),
                    ($"{y}±{u}%", $"{plain} ± {spread}%"),
                    ($"<{y}", $"<{plain}"),
                    ($"poniżej {y}", $"<{plain}"),
                    ($"powyżej {y}", $">{plain}"),
                    ($"≥ {y}", $">={plain}"),
                    ($"<{y} ({y} ± {u})", $"<{plain} ± {spread}"),
                    ($"{mantissa}E-05", $"{plain}e-5"),
                    ($"{mantissa}×10³", $"{plain}e3"),
                    ($"{mantissa}·10^-2", $"{plain}e-2")
                );
            });

    [Fact]
    public void Every_form_of_limit_is_read_back() =>
        Gen.Select(Styles, Values, Amounts)
            .ForAll(150, input =>
            {
                var (style, value, amount) = input;
                var (a, b, half, plain) = (
                    style.Print(value),
                    style.Print(value + amount),
                    style.Print(amount),
                    value.Text()
                );
                string range = $"{plain} – {(value + amount).Text()}";

                style.AssertReads(
                    "Wynik;NDS",
                    "1",
                    (a, $"≤ {plain}"),
                    ($"≤ {a}", $"≤ {plain}"),
                    ($"max. {a}", $"≤ {plain}"),
                    ($"do {a}", $"≤ {plain}"),
                    ($"{a}(3)", $"≤ {plain}"),
                    ($"< {a}", $"< {plain}"),
                    ($"≥ {a}", $"≥ {plain}"),
                    ($"min. {a}", $"≥ {plain}"),
                    ($">{a}", $"> {plain}"),
                    ($"{a}-{b}", range),
                    ($"{a} ÷ {b}", range),
                    ($"{a} – {b}", range),
                    ($"{a} ± {half}", $"{(value - amount).Text()} – {(value + amount).Text()}"),
                    ($"±{half}", $"-{amount.Text()} – {amount.Text()}")
                );
            });

    [Fact]
    public void Random_text_never_crashes_a_cell_parser()
    {
        Gen<string> cells = Seeded.Glued(
            "0",
            "1",
            "10",
            "250",
            "99999999999999999999",
            ",",
            ".",
            " ",
            "-",
            "−",
            "±",
            "%",
            "<",
            ">",
            "=",
            "≤",
            "e",
            "E-999",
            "x10",
            "^",
            "³",
            "⁻",
            "⁾",
            "(",
            ")",
            "[",
            "]",
            "*",
            "!",
            "÷",
            "/",
            ":",
            "do ",
            "min",
            "mg/l",
            "jtk",
            "poniżej",
            "nie wykryto",
            " w 25 g",
            "2026-03-14",
            "T",
            "'",
            "\uFFFE",
            "\u0301"
        );
        string[] columns = ["Wynik", "NDS", "U", "Zakres", "k", "Znak", "Jednostka", "Data badania", "Próbka", "min"];
        int read = 0;
        Gen.Select(Gen.OneOf(columns), cells, cells)
            .ForAll(3000, input =>
            {
                var (column, cell, remark) = input;
                string table =
                    column == "Wynik"
                        ? $"Parametr;Wynik;U [{remark}]\nA;{cell}"
                        : $"Parametr;Wynik;{column}\nA;1;{cell}";

                // What the reader lets through, the engine must be able to answer.
                if (Sheets.Read(table) is { IsRefused: false, Value: var accepted })
                    read += accepted.Answers().Length;
            });

        Assert.InRange(read, 300, 2700);
    }

    private sealed record Style(DecimalSign Sign, string Group, string Minus)
    {
        public string Print(decimal number) =>
            number.ToString(
                $"N{number.Scale}",
                new NumberFormatInfo
                {
                    NumberDecimalSeparator = Sign == DecimalSign.Comma ? "," : ".",
                    NumberGroupSeparator =
                        Group != "thousands" ? Group
                        : Sign == DecimalSign.Comma ? "."
                        : ",",
                    NegativeSign = Minus,
                }
            );

        public void AssertReads(string headings, string result, params (string Cell, string Meaning)[] forms)
        {
            string table = string.Join(
                '\n',
                forms
                    .Select(form => $"A;{result};{form.Cell}".Replace(";;", ";", StringComparison.Ordinal))
                    .Prepend($"Parametr;{headings}")
            );

            Assert.Equal(
                forms.Select(form => result.Length == 0 ? form.Meaning : $"{result} against {form.Meaning}"),
                Sheets.Read(table, new() { Decimal = Sign }).Brief().Split(" | ")
            );
        }
    }
}
