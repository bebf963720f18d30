namespace LimsConformity.UnitTests;

public sealed class CertificateReadingTests
{
    private const string Lower = "basic_toleranceLimitLower";
    private const string Upper = "basic_toleranceLimitUpper";

    private static readonly string Tolerance = Quantity(Lower, "-0.5") + Quantity(Upper, "0.5");

    [Fact]
    public void The_example_of_the_PTB_gives_its_seven_verdicts()
    {
        string certificate = File.ReadAllText(Path.Combine(Repository.Outside("dcc"), "dcc_gp_humidity_v1.0.xml"));

        DryRun simple = Bench.Run(certificate).Value;
        DryRun guarded = Bench.Run(certificate, agreement: new() { Policy = "ilac-g8", Rule = "guard-band" }).Value;

        Assert.Equal(
            ["-0.004", "-0.001", "0.003", "0.011", "0.012", "0.006", "-0.003"],
            simple.Statements.Select(one => one.Decision.Reported)
        );
        Assert.Equal(
            ["0.006", "0.008", "0.010", "0.011", "0.010", "0.008", "0.006"],
            simple.Statements.Select(one => one.Decision.Uncertainty)
        );
        Assert.All(simple.Statements, one =>
            Assert.Equal(
                (Verdict.Pass, "-0.022", "0.022"),
                (one.Decision.Verdict, one.Requirement!.Lower, one.Requirement.Upper)
            )
        );
        Assert.Equal(
            ("0.201", "0.197"),
            (simple.Statements[0].Result.ReferenceValue, simple.Statements[0].Result.Indication)
        );

        // With their U the fourth and the fifth point reach the limit exactly, and so still pass.
        Assert.All(guarded.Statements, one => Assert.Equal(Verdict.Pass, one.Decision.Verdict));
        Assert.Empty(Sheets.Read(certificate).Value.Notes);
    }

    [Fact]
    public void A_list_of_one_value_holds_for_every_point_and_a_verdict_that_differs_gets_a_note()
    {
        string certificate = Certificate(Section(Error("0.1 0.6 -0.45", Tolerance, "pass")));

        Outcome<DryRun> run = Bench.Run(certificate, agreement: new() { Policy = "ilac-g8", Rule = "guard-band" });

        Assert.Equal("0.1 K in -0.5..0.5 pass | 0.6 K in -0.5..0.5 fail | -0.45 K in -0.5..0.5 fail", run.Verdicts());
        Assert.Equal("Thermometer 17", run.Value.Statements[0].Sample);
        Assert.Contains(
            "(2): 2 (pass → fail), 3 (pass → fail).",
            StatedVerdicts
                .Notes(Sheets.Read(certificate).Value.Imported, run.Value.Statements.Select(one => one.Decision))
                .Single()
                .English,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Acceptance_limits_serve_where_there_are_no_others()
    {
        string certificate = Certificate(
            Section(
                Error(
                    "0.3",
                    Quantity("basic_acceptanceLimitLower", "-0.2")
                        + Quantity("basic_acceptanceLimitUpper", "200", @"\milli\kelvin")
                )
            )
        );

        Assert.Equal("0.3 K in -0.2..0.200 fail", Bench.Run(certificate).Verdicts());
        Assert.Contains(
            "those serve as the limits of: 'Temperature'",
            Sheets.Read(certificate).Value.NoteText(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Results_before_and_after_an_adjustment_are_stages()
    {
        string references = Quantity("basic_referenceValue", "20.0 40.0", @"\degreecelsius");
        string certificate = Certificate(
            Section(references + Error("0.9 0.2", Tolerance), "beforeAdjustment")
                + Section(references + Error("0.1 0.1", Tolerance), "afterAdjustment")
        );

        Assert.Equal("pass/fail", Bench.Run(certificate).Conclusion());
        Assert.StartsWith("0.9 °C in -0.5..0.5 fail", Bench.Run(certificate).Verdicts(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_uncertainty_is_read_under_the_names_of_D_SI_2_2_too()
    {
        string certificate = Certificate(Section(Error("0.1", Tolerance)))
            .Replace(
                "<si:expandedUncXMLList>",
                "<si:measurementUncertaintyUnivariateXMLList><si:expandedMUXMLList>",
                StringComparison.Ordinal
            )
            .Replace(
                "</si:expandedUncXMLList>",
                "</si:expandedMUXMLList></si:measurementUncertaintyUnivariateXMLList>",
                StringComparison.Ordinal
            )
            .Replace("si:uncertaintyXMLList", "si:valueExpandedMUXMLList", StringComparison.Ordinal);

        Assert.Equal("0.1 ± 0.1 k=2 K against -0.5 – 0.5", Sheets.Read(certificate).Brief());
    }

    [Fact]
    public void A_pure_number_never_takes_the_unit_of_its_limits() =>
        Assert.EndsWith(
            "unit-mismatch",
            Bench
                .Run(
                    Certificate(
                        Section(
                            Error(
                                "0.03",
                                Quantity(Lower, "-2", @"\percent") + Quantity(Upper, "2", @"\percent"),
                                unit: @"\one"
                            )
                        )
                    )
                )
                .Verdicts(),
            StringComparison.Ordinal
        );

    [Fact]
    public void A_result_that_is_not_read_is_named_and_keeps_the_instrument_from_passing()
    {
        string certificate = Certificate(Section(Error("0.1", Tolerance)) + Section(Quantity("gp_drift", "3")));

        Assert.Equal("incomplete", Bench.Run(certificate).Conclusion());
        Assert.Contains(
            "were not used: 'gp_drift'",
            Sheets.Read(certificate).Value.NoteText(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("<dcc:digital", "<!DOCTYPE a [<!ENTITY b \"c\">]><dcc:digital", "(DTD)")]
    [InlineData(
        "schemaVersion=\"3.2.1\"",
        "schemaVersion=\"2.4.0\"",
        "only a Digital Calibration Certificate of version 3"
    )]
    [InlineData("</dcc:results>", "", "not well-formed XML at line")]
    [InlineData(">0.5<", ">0.5 0.6<", "valueXMLList has 2 values; it needs one, or one for each of the 3 points")]
    [InlineData(">pass<", ">pass fail<", "conformityXMLList has 2 values")]
    [InlineData(">pass<", ">good<", "'good' is not a verdict")]
    [InlineData("0.1 0.2", "0.1 NaN", "'NaN' is not a number")]
    [InlineData("expandedUncXMLList", "coverageIntervalXMLList", "'coverageIntervalXMLList' is not understood")]
    [InlineData("<si:coverageFactorXMLList>2</si:coverageFactorXMLList>", "", "si:coverageFactor is missing")]
    [InlineData(Lower, Upper, "basic_toleranceLimitUpper is given twice")]
    [InlineData(Lower, "basic_lowerLimit", "'basic_lowerLimit' is not understood")]
    [InlineData("</dcc:list>", $"<dcc:quantity refType=\"{Upper}\"/></dcc:list>", "it is not known what it limits")]
    public void What_is_not_understood_is_refused_by_name(string part, string replacement, string cause) =>
        Sheets
            .Read(
                Certificate(Section(Error("0.1 0.2 0.3", Tolerance, "pass")))
                    .Replace(part, replacement, StringComparison.Ordinal)
            )
            .AssertRefused(cause);

    [Fact]
    public void Deep_nesting_is_refused() =>
        Sheets
            .Read(Certificate(string.Concat(Enumerable.Repeat("<dcc:list>", 100_000))))
            .AssertRefused("nested more than 64 deep");

    [Theory]
    [InlineData(@"\micro\metre", "µm")]
    [InlineData(@"\milli\gram\deci\metre\tothe{-3}", "mg/dm³")]
    [InlineData(@"\metre\per\second", "m/s")]
    [InlineData(@"\kilogram", "kg")]
    [InlineData(@"\kilo\pascal", "kPa")]
    [InlineData(@"\milli\bar", "mbar")]
    [InlineData("|NTU", "NTU")]
    [InlineData(@"\candela", @"\candela")]
    public void A_unit_is_read_as_its_symbols(string unit, string expected) =>
        Assert.Equal(expected, SiUnits.Read(unit));

    private static string Quantity(
        string kind,
        string values,
        string unit = @"\kelvin",
        string inList = "",
        string after = ""
    ) =>
        $"""
            <dcc:quantity refType="{kind}"><si:realListXMLList>
            <si:valueXMLList>{values}</si:valueXMLList><si:unitXMLList>{unit}</si:unitXMLList>{inList}
            </si:realListXMLList>{after}</dcc:quantity>
            """;

    private static string Error(string values, string limits, string? verdicts = null, string unit = @"\kelvin") =>
        Quantity(
            "basic_measurementError",
            values,
            unit,
            "<si:expandedUncXMLList><si:uncertaintyXMLList>0.1</si:uncertaintyXMLList><si:coverageFactorXMLList>2</si:coverageFactorXMLList></si:expandedUncXMLList>",
            $"""
            <dcc:measurementMetaData><dcc:metaData refType="basic_conformity">
            {(
                verdicts is null ? "" : $"<dcc:conformityXMLList>{verdicts}</dcc:conformityXMLList>"
            )}<dcc:data>{limits}</dcc:data>
            </dcc:metaData></dcc:measurementMetaData>
            """
        );

    private static string Section(string quantities, string? status = null) =>
        $"""
            <dcc:measurementResult>{Name("Channel")}
            {(
                status is null
                    ? ""
                    : $"<dcc:influenceConditions><dcc:influenceCondition><dcc:status>{status}</dcc:status></dcc:influenceCondition></dcc:influenceConditions>"
            )}
            <dcc:results><dcc:result>{Name(
                "Temperature"
            )}<dcc:data><dcc:list>{quantities}</dcc:list></dcc:data></dcc:result></dcc:results>
            </dcc:measurementResult>
            """;

    private static string Certificate(string sections) =>
        $"""
            <dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" schemaVersion="3.2.1">
            <dcc:administrativeData><dcc:items><dcc:item>{Name("Thermometer")}<dcc:identifications><dcc:identification>
            <dcc:issuer>manufacturer</dcc:issuer><dcc:value>17</dcc:value>
            </dcc:identification></dcc:identifications></dcc:item></dcc:items></dcc:administrativeData>
            <dcc:measurementResults>{sections}</dcc:measurementResults>
            </dcc:digitalCalibrationCertificate>
            """;

    private static string Name(string text) => $"<dcc:name><dcc:content lang=\"en\">{text}</dcc:content></dcc:name>";
}
