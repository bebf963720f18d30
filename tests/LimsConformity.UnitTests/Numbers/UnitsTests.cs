namespace LimsConformity.UnitTests;

public sealed class UnitsTests
{
    [Theory]
    [InlineData("mg/l", "\u00B5g/L", 3)]
    [InlineData("\u03BCg/l", "ug/l", 0)]
    [InlineData("µgPb/l", "ugPb/L", 0)]
    [InlineData("ng/l", "mg/dm³", -6)]
    [InlineData("µg/g", "mg/kg", 0)]
    [InlineData("g/100 g", "mg/kg", 4)]
    [InlineData("m", "µm", 6)]
    [InlineData("cm²", "m^2", -4)]
    [InlineData("mS/m", "µS/cm", 1)]
    [InlineData("bar", "kPa", 2)]
    [InlineData("M\u2126", "k\u03A9", 3)]
    [InlineData("mg/kg s.m.", "µg/kg s.m.", 3)]
    [InlineData("mg/kg s.m.", "mg/kg", null)]
    [InlineData("mg N/l", "mg NO3/l", null)]
    [InlineData("mg/l", "mg/kg", null)]
    [InlineData("Mg/l", "mg/l", null)]
    [InlineData("ms", "mS", null)]
    [InlineData("%", "mg/kg", null)]
    [InlineData("K", "°C", null)]
    [InlineData("jtk/250 ml", "jtk/100 ml", null)]
    public void Only_powers_of_ten_convert(string from, string to, int? power) =>
        Assert.Equal((power, -power), (Units.PowerBetween(from, to), Units.PowerBetween(to, from)));
}
