using System.Globalization;
using System.Numerics;
using CsCheck;

namespace LimsConformity.UnitTests;

public sealed class ExactDecimalTests
{
    private static readonly Gen<(long Digits, int Scale)> Numbers = Gen.Select(
        Gen.Long[-999_999_999_999_999_999, 999_999_999_999_999_999],
        Gen.Int[0, 17],
        Gen.Int[0, 24],
        (digits, dropped, scale) => (digits / (long)Math.Pow(10, dropped), scale)
    );

    [Fact]
    public void Arithmetic_is_exact_or_refused() =>
        Gen.Select(Numbers, Numbers)
            .ForAll(3000, pair =>
            {
                var ((a, aScale), (b, bScale)) = pair;
                var (left, right) = (Of(a, aScale), Of(b, bScale));

                AssertExact((a * BigInteger.Pow(10, bScale)) + (b * BigInteger.Pow(10, aScale)), aScale + bScale, () =>
                    left + right
                );
                AssertExact((BigInteger)a * b, aScale + bScale, () => left * right);
            });

    [Theory]
    [InlineData("0.010", "0.010")]
    [InlineData("6.00E-05", "0.0000600")]
    [InlineData("+1.2e3", "1200")]
    [InlineData("1e-29", null)]
    [InlineData("79228162514264337593543950336", null)]
    [InlineData("1,5", null)]
    [InlineData("١", null)]
    public void A_number_keeps_its_typed_digits_or_is_not_read(string text, string? expected) =>
        Assert.Equal(expected, DecimalText.Parse(text)?.ToString());

    private static ExactDecimal Of(long digits, int scale) =>
        DecimalText.Known(string.Create(CultureInfo.InvariantCulture, $"{digits}e-{scale}"));

    private static void AssertExact(BigInteger digits, int scale, Func<ExactDecimal> compute)
    {
        for (; scale > 0 && digits % 10 == 0; scale--)
            digits /= 10;

        if (scale > 28 || BigInteger.Abs(digits) >= BigInteger.Pow(2, 96))
            Assert.Throws<InexactException>(() => compute());
        else
            Assert.Equal(
                Ask.Number(string.Create(CultureInfo.InvariantCulture, $"{digits}e-{scale}")),
                compute().Value
            );
    }
}
