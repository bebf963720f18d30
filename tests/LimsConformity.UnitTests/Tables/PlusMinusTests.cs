namespace LimsConformity.UnitTests;

/// <summary>An export without the sign ± spells it +/- or +-, and must be doubted in the same places.</summary>
public sealed class PlusMinusTests
{
    private static readonly string[] Spellings = ["±", "+/-", "+-"];

    [Theory]
    [InlineData("Parameter;Result;Limit;Uncertainty type\nlead;47 ± 10;50;%", "Uncertainty type")]
    [InlineData("Parameter;Result;Limit;Xyz\nlead;470;500;±900", "Xyz")]
    public void What_is_refused_with_the_sign_is_refused_in_each_spelling(string table, string column) =>
        Assert.All(Spellings, sign => Bench.Run(table.Replace("±", sign)).AssertRefused(column));
}
