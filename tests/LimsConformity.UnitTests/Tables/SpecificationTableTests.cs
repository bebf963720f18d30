using System.Text;

namespace LimsConformity.UnitTests;

public sealed class SpecificationTableTests
{
    [Fact]
    public void A_table_of_limits_is_found_by_parameter_or_alias()
    {
        Specification specification = Read(
            """
            Parametr;Inne nazwy;Jednostka;NDS;Zakres;U;k
            Ołów;Pb, lead;µg/l;10;1,0 - 100;20%;2
            EDC;1,2-dichloroetan;µg/l;3,0;;;
            Co;;µg/l;-;;;
            """
        ).Value.Specification;
        SpecificationLimit lead = specification.Find("LEAD")!;

        Assert.Equal(
            ("Ołów", "10", "µg/l", "1.0", "100", "20%"),
            (
                lead.Parameter,
                lead.Requirement!.Upper,
                lead.Requirement.Unit,
                lead.Range!.Lower,
                lead.Range.Upper,
                lead.Uncertainty
            )
        );
        Assert.Equal("3.0", specification.Find("1,2-dichloroetan")!.Requirement!.Upper);
        Assert.Null(specification.Find("Co")!.Requirement);
        Assert.Null(specification.Find("CO"));
    }

    [Fact]
    public void A_row_may_name_its_groups_and_its_accreditation()
    {
        SpecificationLimit limit = Read("Parametr;NDS;Grupy;Akr\nBor;1;A, B;N").Value.Specification.Limits.Single();

        Assert.Equal(["A", "B"], limit.Groups);
        Assert.False(limit.Accredited);
    }

    [Theory]
    [InlineData(
        "Parametr;Alias;NDS\nOłów;Pb;10\nolow;;5",
        "row 3, column 'Parametr': 'olow' and the earlier 'Ołów' both match"
    )]
    [InlineData("Parametr;NDS\nOłów;patrz uwagi", "row 2, column 'NDS': 'patrz uwagi' is not a limit")]
    [InlineData("Parametr;NDS\nOłów;9-6", "row 2, column 'NDS': 9 lies above")]
    [InlineData("Parametr;NDS\n;5", "row 2, column 'Parametr': is required")]
    [InlineData("Parametr;Norma\nOłów;10", "say --column upper=Norma or --column lower=Norma")]
    [InlineData("Parametr;Jednostka\nOłów;g", "no column holds limits")]
    public void A_fault_is_named_by_row_and_column(string table, string cause) => Read(table).AssertRefused(cause);

    private static Outcome<SpecificationTable> Read(string table) =>
        SpecificationTable.Read(
            new("limits.csv", Encoding.UTF8.GetBytes(table)),
            new(),
            "water",
            new(2026, 1, 1),
            Sheets.Zpd.Sheet.Terms,
            Language.Pl
        );
}
