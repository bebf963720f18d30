using System.Net;
using System.Security.Cryptography;
using System.Text;
using UglyToad.PdfPig;
using ZXing;

namespace LimsConformity.IntegrationTests;

[Collection(nameof(Site))]
public sealed class PublicPageTests(Site site)
{
    /// <summary>It is only printed. The tests open each path on their own service.</summary>
    private const string Printed = "https://laboratory.example/lims";

    [Fact]
    public async Task Unless_it_is_turned_on_there_is_no_code_and_no_page()
    {
        Guid order = await site.OrderAsync(Agreed());
        await site.Lab.RecordAsync(order, Nitrate("a", "1"));

        byte[] pdf = await site.Lab.ReleasePdfAsync(order);

        Assert.Empty(LinksIn(pdf));
        Assert.Equal(302, (await new Api(site.Service.Url, null).GetAsync("/r/anything")).Status);
    }

    [Fact]
    public async Task The_printed_code_holds_the_link_even_with_the_longest_address()
    {
        await using Lab lab = await Lab.OpenAsync();
        lab.Options.PublicUrl = new($"{Printed}/".PadRight(100, 'x'));
        Assert.Null(lab.Options.Check());
        Guid order = await lab.TwoSamplesAsync();
        Assert.Empty(LinksIn(await lab.ReportAsync(order, ReportFormat.Pdf)));

        byte[] pdf = await lab.ReleasePdfAsync(order);

        await Poppler.RunAsync(
            "pdftoppm",
            "-gray",
            "-r",
            "200",
            "-x",
            "1150",
            "-W",
            "500",
            "-H",
            "500",
            "-singlefile",
            await lab.SaveAsync(pdf),
            lab.PathOf("corner")
        );
        byte[] pixels = (await File.ReadAllBytesAsync(lab.PathOf("corner.pgm"), Cancellation))[^(500 * 500)..];
        Result? read = new BarcodeReaderGeneric().Decode(pixels, 500, 500, RGBLuminanceSource.BitmapFormat.Gray8);
        Assert.Equal(Assert.Single(LinksIn(pdf)), read?.Text);
        Assert.Contains("Total document signed", await lab.CheckSignatureAsync(pdf));
    }

    [Fact]
    public async Task A_stranger_with_the_code_learns_four_things_in_either_language_and_cannot_ask_without_end()
    {
        await using Lab lab = await Lab.OpenAsync();
        lab.Options.PublicUrl = new(Printed);
        await using RunningService service = await RunningService.StartAsync(lab);
        Guid order = await lab.TwoSamplesAsync();
        byte[] first = await lab.ReleasePdfAsync(order);
        string path = PathIn(first);
        var stranger = new Api(service.Url, null);

        Assert.Matches("^/r/[a-z2-9]{26}$", path);
        Assert.DoesNotContain(path[3..], Encoding.UTF8.GetString(await lab.EvidenceAsync(order)));
        Assert.Equal(
            ["report_concluded_v2"],
            await lab.QueryAsync<string>("SELECT type FROM conformity.mt_events WHERE data ? 'codeHash'")
        );
        Assert.Equal(200, (await stranger.GetAsync("/r/" + path[3..].ToUpperInvariant())).Status);
        foreach (string wrong in (string[])[path[..^1], path + "a", "/r/%27%3Cb%3E", "/r/" + new string('a', 4000)])
            Assert.Equal(404, (await stranger.GetAsync(wrong)).Status);

        await using Visitor visitor = await site.VisitAsync(null, service: service);
        await visitor.Page.SetViewportSizeAsync(390, 800);
        Assert.Equal(200, await visitor.OpenAsync(path));
        await visitor.SeesAsync("main", "This report stands.");
        DateTimeOffset released = (await lab.TryReleaseAsync(order)).Value.ReleasedAt;
        Assert.Equal(
            [
                "1",
                $"{TimeZoneInfo.ConvertTimeBySystemTimeZoneId(released, "Europe/Warsaw"):yyyy-MM-dd}",
                Convert.ToHexStringLower(SHA256.HashData(first)),
            ],
            await visitor.Page.Locator(".card dd").AllInnerTextsAsync()
        );
        Assert.DoesNotMatch("Waterworks|LB/0|W-1|nitrate|manager", await visitor.Page.ContentAsync());
        Assert.True(await visitor.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));

        await lab.CorrectAsync(order, Nitrate("W-1", "51"));
        byte[] second = await lab.ReleasePdfAsync(order);
        await visitor.FollowAsync("Polski");
        await visitor.SeesAsync("main", "To sprawozdanie zostało zastąpione.");
        await visitor.OpenAsync(PathIn(second));
        await visitor.SeesAsync("main", "To sprawozdanie obowiązuje.");

        await EventuallyAsync(async () =>
            (await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => stranger.GetAsync(path)))).Any(reply =>
                reply.Status == 429
            )
        );
        Assert.Equal(200, (await service.As(Role.Auditor).GetAsync("/orders")).Status);
    }

    [Fact]
    public void One_network_cannot_use_up_the_visits_of_the_others_and_all_together_have_a_limit()
    {
        using var visits = new PublicVisits();

        int ofOneNetwork = Enumerable.Range(1, 2000).Count(host => visits.Admit(IPAddress.Parse($"2001:db8::{host}")));
        int ofOthers = Enumerable
            .Range(1, 2000)
            .Count(network => visits.Admit(IPAddress.Parse($"2001:db8:{network}::1")));

        Assert.Equal((60, 1140), (ofOneNetwork, ofOthers));
    }

    [Theory]
    [InlineData("publicUrl", "laboratory.example")]
    [InlineData("publicUrl", "https://user:secret@laboratory.example/")]
    [InlineData("publicUrl", "https://laboratory.example/?a=1")]
    [InlineData("timeStampAuthority", "ftp://laboratory.example/")]
    public void An_address_that_cannot_work_is_refused_with_the_settings(string setting, string address)
    {
        string folder = Directory.CreateDirectory(site.Lab.PathOf(Guid.NewGuid().ToString("N"))).FullName;
        File.WriteAllText(Path.Combine(folder, "settings.json"), $$"""{"{{setting}}": "{{address}}"}""");

        UsageException refused = Assert.Throws<UsageException>(() => Settings.Load(folder, connection: null));

        Assert.Contains(setting, refused.Message, StringComparison.OrdinalIgnoreCase);
    }

    private static string PathIn(byte[] pdf) =>
        Assert.Single(LinksIn(pdf)).Replace(Printed, "", StringComparison.Ordinal);

    private static string[] LinksIn(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPage(1).GetHyperlinks().Select(link => link.Uri!)];
    }
}
