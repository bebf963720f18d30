using System.Xml;
using System.Xml.Linq;
using System.Xml.Schema;
using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class DccTests
{
    private static readonly XNamespace Dcc = "https://ptb.de/dcc";
    private static readonly XNamespace Si = "https://ptb.de/si";

    [Fact]
    public async Task A_certificate_gives_the_value_its_uncertainty_both_kinds_of_limit_and_the_verdict()
    {
        await using Lab lab = await Lab.OpenAsync();
        Guid order = await lab.OrderWithAsync(
            InEnglish("non-binary"),
            Nitrate("A", "0") with
            {
                Requirement = new()
                {
                    Specification = "the drawing",
                    Lower = "-0.5",
                    Upper = "0.5",
                    Unit = "mm",
                },
                Result = new()
                {
                    Value = "450",
                    Uncertainty = "80",
                    Unit = "µm",
                },
            }
        );

        XElement result = (await CertificateAsync(lab, order)).Descendants(Dcc + "result").Single();

        Assert.Equal(
            [
                ("basic_measuredValue", 0.45m),
                ("basic_toleranceLimitLower", -0.5m),
                ("basic_toleranceLimitUpper", 0.5m),
                ("basic_acceptanceLimitLower", -0.42m),
                ("basic_acceptanceLimitUpper", 0.42m),
            ],
            result
                .Descendants(Si + "real")
                .Select(real => (real.Parent!.Attribute("refType")!.Value, (decimal)real.Element(Si + "value")!))
        );
        Assert.All(result.Descendants(Si + "unit"), unit => Assert.Equal(@"\milli\metre", unit.Value));
        Assert.Equal(
            [0.08m, 2, 0.95m],
            result.Descendants(Si + "expandedUnc").Elements().Take(3).Select(figure => (decimal)figure)
        );
        Assert.Equal("conditionalPass", result.Descendants(Dcc + "conformity").Single().Value);
    }

    [Theory]
    [InlineData(null, @"\one")]
    [InlineData("µg/l", @"\micro\gram\litre\tothe{-1}")]
    [InlineData("mg/dm³", @"\milli\gram\deci\metre\tothe{-3}")]
    [InlineData("mg/kg", @"\milli\gram\kilogram\tothe{-1}")]
    [InlineData("°C", @"\degreecelsius")]
    [InlineData("MPa", @"\mega\pascal")]
    [InlineData("mg O2/l", "|mg O2/l")]
    [InlineData("NTU", "|NTU")]
    [InlineData("/", "|/")]
    public void A_unit_is_written_as_D_SI_or_marked_as_another(string? unit, string expected) =>
        Assert.Equal(expected, SiUnits.Of(unit));

    [Fact]
    public async Task Drafts_releases_and_amendments_of_every_kind_of_result_are_valid_against_the_schema()
    {
        XmlSchemaSet schemas = LoadSchemas();
        await using Lab lab = await Lab.OpenAsync();
        await DemoData.FillAsync(lab.Store, Cancellation);
        Guid awkward = await lab.OrderWithAsync(
            Agreed(),
            Nitrate("<a> & \"b\"\n\tc", "+.5e1", "0") with
            {
                Requirement = new()
                {
                    Specification = "]]>",
                    Lower = " -1e2",
                    Upper = "5E1",
                    UpperExclusive = true,
                },
            },
            Nitrate("narrow", "20") with
            {
                Result = new()
                {
                    Value = "20",
                    Uncertainty = "1",
                    K = "0.5",
                    Unit = "furlong",
                },
            },
            Nitrate("wide", "20") with
            {
                Result = new()
                {
                    Value = "20",
                    Uncertainty = "1",
                    K = "10",
                    Distribution = ResultDistribution.T,
                    DegreesOfFreedom = "30",
                },
            }
        );
        await AssertValidAsync(awkward);

        // Details, a sample that has no result, and at last an amendment that is left with no sample at all.
        var emptied = new ToolOrder(lab, "LB/emptied/2026");
        await emptied.IssueAsync("sample;parameter;result;limit\nT-1;error;0.1;0.5\n");
        await emptied.RunAsync("describe", "--client-address", "1 Example Street", "--kind", "calibration");
        await emptied.RunAsync(
            "sample",
            "T-2",
            "--parameter",
            "error",
            "--serial-number",
            "123",
            "--ambient-conditions",
            "20 °C"
        );
        await emptied.ReleaseAsync();
        await AssertValidAsync(emptied.Id);
        await emptied.WithdrawAsync("T-1/error", "--entered-in-error");
        _ = (
            await lab.RunAsync(
                new RegisterSample
                {
                    By = "analyst",
                    OrderId = emptied.Id,
                    Sample = new()
                    {
                        Name = "T-2",
                        Parameters = [],
                        Reason = "never received",
                    },
                }
            )
        ).Value;
        await emptied.ReleaseAsync();
        await AssertValidAsync(emptied.Id);
        Assert.Empty(await emptied.ConclusionsAsync());

        foreach (Guid order in DemoOrders.All.Select(demo => OpenOrder.IdOf(demo.Number)))
        {
            await AssertValidAsync(order);
            Assert.False(
                (await lab.RunAsync(ReleaseOf(order) with { Acknowledged = Enum.GetValues<Finding>() })).IsRefused
            );
            await AssertValidAsync(order);
        }

        XDocument amendment = await CertificateAsync(lab, OpenOrder.IdOf("LB/108/2026"));
        Assert.Equal("2", amendment.Descendants(Dcc + "replacedUniqueIdentifier").Single().Value);
        amendment.Descendants(Dcc + "conformity").First().Value = "good";
        Assert.Throws<XmlSchemaValidationException>(() => amendment.Validate(schemas, null));

        async Task AssertValidAsync(Guid order) =>
            (await CertificateAsync(lab, order)).Validate(schemas, (_, fault) => Assert.Fail(fault.Message));
    }

    private static async Task<XDocument> CertificateAsync(Lab lab, Guid order) =>
        XDocument.Load(new MemoryStream(await lab.ReportAsync(order, ReportFormat.Xml)));

    /// <summary>
    /// The schemas have their own licences, so the repository does not hold them. Nothing is fetched.
    /// </summary>
    private static XmlSchemaSet LoadSchemas()
    {
        string folder = Path.Combine(Repository, "..", "shared", "outside", "dcc");
        Assert.SkipUnless(
            Directory.Exists(folder),
            $"PTB's schemas are not in {Path.GetFullPath(folder)}, so the certificates were not validated."
        );
        var schemas = new XmlSchemaSet { XmlResolver = null };
        foreach (string name in (string[])["xmldsig-core-schema.xsd", "SI_Format.xsd", "dcc-3.2.1.xsd"])
        {
            using FileStream file = File.OpenRead(Path.Combine(folder, name));
            using var reader = XmlReader.Create(
                file,
                new() { DtdProcessing = DtdProcessing.Parse, XmlResolver = null }
            );
            schemas.Add(null, reader);
        }

        return schemas;
    }
}
