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
    [InlineData("ppm", "ppb", 3)]
    [InlineData("MG/L", "ug/L", 3)]
    [InlineData("umho/cm", "mS/m", -1)]
    [InlineData("ºC", "deg C", 0)]
    [InlineData("mcg/g", "mg/kg", 0)]
    [InlineData("KBE/100 ml", "CFU/100ML", 0)]
    [InlineData("mg Pt/l", "mg/l Pt", 0)]
    [InlineData("mg L-1", "µg/l", 3)]
    [InlineData("Mohm", "mΩ", 9)]
    [InlineData("MS/m", "mS/m", null)]
    [InlineData("MG/D", "mg/D", null)]
    [InlineData("ppm", "mg/l", null)]
    [InlineData("mg N/kg", "mg/kg N", null)]
    public void Only_powers_of_ten_convert(string from, string to, int? power) =>
        Assert.Equal((power, -power), (Units.PowerBetween(from, to), Units.PowerBetween(to, from)));

    /// <summary>The answers of engine 1.0.0 are those of its released build.</summary>
    [Theory]
    [InlineData("600", "ppb", "0.5", "ppm", "unit-mismatch", "fail")]
    [InlineData("12", "MG/L", "50", "mg/L", "unit-mismatch", "pass")]
    [InlineData("<1", "KBE/100 ml", "0", "KBE/100 ml", "inconclusive", "pass")]
    public void The_first_engine_knows_no_other_spellings(
        string value,
        string unit,
        string upper,
        string limitUnit,
        string then,
        string now
    )
    {
        AgreedRule rule = AgreementReader
            .Resolve(new() { Policy = "ilac-g8", Rule = "simple" }, Policy.FindBuiltIn("ilac-g8")!)
            .Value;
        var limit = new Requirement
        {
            Specification = "X",
            Upper = upper,
            Unit = limitUnit,
        };
        var result = new MeasurementResult { Value = value, Unit = unit };

        Assert.Equal(then, Decider.Decide(rule, limit, result, Engine.Find("1.0.0")).Value.Code());
        Assert.Equal(now, Decider.Decide(rule, limit, result).Value.Code());
    }
}
