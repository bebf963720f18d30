using System.Text.Json.Nodes;
using UglyToad.PdfPig;
using static LimsConformity.IntegrationTests.ReportSteps;

namespace LimsConformity.IntegrationTests;

public sealed class LaboratoryTests
{
    [Fact]
    public async Task The_settings_hold_until_a_manager_records_the_details_and_every_change_is_sealed_with_its_reason()
    {
        await using Lab lab = await Lab.OpenAsync();
        await lab.SaveAsync(
            "settings.json",
            """{"laboratory": {"name": "Test Laboratory", "accreditation": "AB 0000"}}"""
        );
        lab.Options.Laboratory.Accreditation = "AB 0000";
        Guid order = await lab.OrderWithAsync(InEnglish(), Nitrate("A", "20"));
        _ = (await lab.RunAsync(ReleaseOf(order))).Value;
        Assert.Equal((false, "AB 0000"), await ShowAsync());

        // Putting the same details on record leaves a released report as it stands.
        (await lab.ToolAsync("laboratory", "set", "--report-pattern", "R-{n}")).Exits(0);
        Assert.Equal((true, "AB 0000"), await ShowAsync());
        Assert.Equal(1, (await lab.RunAsync(ReleaseOf(order))).Value.Number);

        Assert.Contains(
            "reason",
            (await lab.ToolAsync("laboratory", "set", "--clear", "accreditation")).Exits(2).Errors
        );
        (await lab.ToolAsync("laboratory", "set", "--clear", "name", "--reason", "a slip")).Exits(2);
        for (int time = 0; time < 2; time++)
            (await lab.ToolAsync("laboratory", "set", "--clear", "accreditation", "--reason", "suspended")).Exits(0);

        Assert.Equal((true, null), await ShowAsync());
        Assert.Empty((await lab.ToolAsync("outdated")).Exits(0).Output);
        Assert.Contains("Accreditation no.: AB 0000 → –", (await lab.ToolAsync("laboratory", "history")).Output);
        Assert.Equal(
            ["sealed", "sealed"],
            (await lab.ToolAsync("laboratory", "history", "--json")).Json.Select(change => (string?)change["sealing"])
        );
        Assert.Equal(1, (await lab.RunAsync(ReleaseOf(order))).Value.Replaces);
        (await lab.PrintAsync(order)).Says(
            "Test Laboratory Test report no. R-1 Amendment to report no. 1 of",
            "Accreditation no. AB 0000 –"
        );
        (await lab.ToolAsync("verify")).Exits(0);

        async Task<(bool, string?)> ShowAsync()
        {
            JsonNode shown = (await lab.ToolAsync("laboratory", "show", "--json")).Exits(0).Json[0];
            return ((bool)shown["recorded"]!, (string?)shown["accreditation"]);
        }
    }

    [Fact]
    public async Task The_API_records_details_a_logo_and_the_authoriser_and_says_what_a_certificate_lacks()
    {
        await using Lab lab = await Lab.OpenAsync();
        await using RunningService service = await RunningService.StartAsync(lab);
        Api manager = service.As(Role.Manager);
        Guid order = await lab.OrderWithAsync(InEnglish(), Nitrate("T-1", "20", uncertainty: null));
        (await manager.PostAsync($"orders/{order}/details", new { kind = "calibration" })).Expect(200);
        Assert.Equal(
            "laboratory-address place client-contact method description condition received-at measured-at uncertainty ambient-conditions traceability",
            await MissingAsync()
        );

        (await manager.PostAsync("laboratory", new { adress = "misspelt" })).Expect(400);
        (
            await manager.PostAsync(
                "laboratory",
                new
                {
                    address = "1 Example Street",
                    premises = "the main site",
                    certificatePattern = "C-{nn}",
                }
            )
        ).Expect(200);
        (await manager.GetAsync("laboratory/logo")).Expect(404);
        (await manager.UploadAsync("laboratory/logo", "<svg/>"u8.ToArray(), "image/png")).Expect(400);
        (await manager.UploadAsync("laboratory/logo", Pictures.Jpeg, "image/jpeg")).Expect(200);
        (await manager.PostAsync($"orders/{order}/details", new { clientAddress = "2 Example Street" })).Expect(200);
        var item = new SampleEntry
        {
            Name = "T-1",
            Description = "a meter",
            Condition = "sound",
            ReceivedAt = "2026-03-02",
            AmbientConditions = "20 °C",
            Traceability = "to the SI through standard S-1",
            Deviations = "two readings only",
            SuppliedByClient = "the description",
        };
        (await manager.PostAsync($"orders/{order}/samples", item)).Expect(200);
        var correction = new
        {
            key = "T-1",
            reason = "completed",
            method = "PW-01",
            measuredAt = "2026-03-03",
            result = Nitrate("T-1", "20").Result,
        };
        (await service.As(Role.Analyst).PostAsync($"orders/{order}/corrections", correction)).Expect(200);
        Assert.Equal("", await MissingAsync());

        var release = new
        {
            acknowledge = Enum.GetValues<Finding>(),
            authoriserName = "The Head",
            authoriserFunction = "Technical Manager",
        };
        JsonNode released = (await manager.PostAsync($"orders/{order}/reports", release)).Expect(200);
        Reply logo = await manager.GetAsync("laboratory/logo");
        (await manager.SendAsync(HttpMethod.Delete, "laboratory/logo")).Expect(200);

        Assert.Equal(
            ("C-01", "Technical Manager"),
            ((string?)released["printedNumber"], (string?)released["authoriser"]!["function"])
        );
        Assert.Equal("image/jpeg", logo.MediaType);
        Assert.Equal(Pictures.Jpeg, logo.Bytes);
        Assert.Equal(3, (await manager.GetAsync("laboratory/history")).Expect(200)["items"]!.AsArray().Count);
        byte[] pdf = (await manager.GetAsync($"orders/{order}/report.pdf")).Bytes;
        PrintedReport
            .Read(pdf)
            .Says(
                "Test Laboratory 1 Example Street",
                "Calibration certificate no. C-01",
                "Date of issue",
                "Client Waterworks Client's address 2 Example Street",
                "Item: T-1",
                "a meter",
                "sound",
                "Received 2026-03-02",
                "two readings only",
                "20 °C",
                "to the SI through standard S-1",
                "Calibrated on 2026-03-03",
                "Place of calibration the main site",
                "PW-01 20 ± 5 mg/l",
                "relate only to the items named in this certificate",
                "coverage probability of about 95%",
                "not responsible for the information that the client supplied",
                "The Head Technical Manager",
                "account: manager — End of certificate — Calibration certificate no. C-01",
                "Page 1 of 1"
            );
        Assert.Equal(1, CountPictures(pdf));
        Assert.Equal(0, CountPictures((await manager.GetAsync($"orders/{order}/report.pdf?draft=true")).Bytes));
        Assert.Contains(">C-01</dcc:uniqueIdentifier>", (await manager.GetAsync($"orders/{order}/report.xml")).Text);

        async Task<string> MissingAsync() =>
            string.Join(
                ' ',
                (await manager.GetAsync($"orders/{order}/reports")).Expect(200)["missing"]!
                    .AsArray()
                    .Select(missing => missing!["item"])
            );

        static int CountPictures(byte[] file)
        {
            using var document = PdfDocument.Open(file);
            return document.GetPage(1).NumberOfImages;
        }
    }

    [Fact]
    public async Task A_sum_lacks_no_method_of_its_own()
    {
        await using Lab lab = await Lab.OpenAsync();
        var order = new ToolOrder(lab);
        await order.PublishAsync("parametr;jednostka;NDS;wzór\nSuma;µg/l;10;[A] + [B]\n");
        await order.IssueAsync(
            "próbka;parametr;metoda;wynik;jednostka\nW-1;A;PB-1;1;µg/l\nW-1;B;PB-2;2;µg/l\n",
            "--limits",
            ToolOrder.Specification
        );

        ReportContent draft = (await ReportContent.LoadAsync(lab.Store, order.Id, null, Cancellation)).Value;

        Assert.Equal(["PB-1", "PB-2", null], draft.Lines.Select(line => line.Entry.Method));
        Assert.DoesNotContain(MissingDetail.AllOf(draft), missing => missing.Item == ReportItem.Method);
    }

    [Fact]
    public void A_logo_is_a_whole_PNG_or_JPEG_within_the_limits()
    {
        byte[] png = Pictures.Png(40, 20);
        (byte[] File, string Outcome)[] files =
        [
            (png, "image/png"),
            (Pictures.Png(2000, 1), "image/png"),
            (Pictures.Jpeg, "image/jpeg"),
            ([], "logo-of-unknown-format"),
            ("GIF89a"u8.ToArray(), "logo-of-unknown-format"),
            ([.. png, .. new byte[256 << 10]], "logo-too-large"),
            (Pictures.Png(1, 2001), "logo-has-too-many-pixels"),
            (Pictures.Png(0, 1), "logo-unreadable"),
            (Pictures.Png(40, 20, depth: 16), "logo-unreadable"),
            (Pictures.Png(40, 20, surplus: 1 << 20), "logo-unreadable"),
            (Pictures.Png(40, 20, surplus: -200), "logo-unreadable"),
            (png[..^20], "logo-unreadable"),
            (png[..20], "logo-unreadable"),
            (Pictures.Jpeg[..^3], "logo-unreadable"),
        ];

        Assert.Equal(
            files.Select(file => file.Outcome),
            files
                .Select(file => LogoFile.Read(file.File))
                .Select(read => read.Refusal?.Problems[0].Code ?? read.Value.MediaType)
        );
    }
}
