using System.Security.Cryptography.Pkcs;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Text.Json.Nodes;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;
using static LimsConformity.IntegrationTests.ProofSteps;

namespace LimsConformity.IntegrationTests;

/// <summary>One released PDF, and what may happen to it on its way to a client.</summary>
public sealed class TamperedReportTests(TamperedReportTests.Released released)
    : IClassFixture<TamperedReportTests.Released>
{
    private Lab Lab => released.Lab;

    private byte[] Pdf => released.Pdf;

    private string Key => released.Key;

    [Fact]
    public async Task Untouched_it_verifies_with_the_key_alone_and_the_check_says_what_it_found()
    {
        ToolRun run = (await Lab.VerifyReportAsync(Pdf, Key)).Exits(0);

        string hash = Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(Pdf));
        Assert.All(
            [
                "PASS  W-1 · nitrate: 47 ± 5 mg/l",
                "FAIL  W-2 · nitrate: 53 ± 5 mg/l",
                "FAIL  W-2: ",
                "CN=Test Laboratory",
                hash,
                Key,
                "Verified: report 1 ",
                "Only the order's evidence file",
            ],
            text => Assert.Contains(text, run.Output)
        );
        Assert.Contains("Zweryfikowano", (await Lab.VerifyReportAsync(Pdf, Key, "--language", "pl")).Exits(0).Output);
        Assert.False(Path.Exists(Lab.PathOf("no store")));
    }

    [Fact]
    public async Task Poppler_calls_the_signature_valid_and_detaches_the_statements_that_are_printed()
    {
        string signature = await Lab.CheckSignatureAsync(Pdf);
        JsonNode evidence = JsonNode.Parse(await Lab.DetachAsync(Pdf))!;

        Assert.All([Poppler.Valid, "Total document signed", "Common Name: Test Laboratory", "SHA-256"], text =>
            Assert.Contains(text, signature)
        );
        Guid[] statements = [.. (await Lab.ListAsync()).Select(statement => statement.StatementId).Order()];
        Assert.Equal(statements, evidence["statements"]!.AsArray().Select(id => (Guid)id!).Order());
        Assert.All(statements, id => Assert.Contains(StatementIds.Short(id), PrintedReport.Read(Pdf).Text));
        Assert.Equal(
            ["pass", "fail"],
            evidence["conclusions"]!.AsArray().Select(sample => (string?)sample!["conclusion"])
        );
        Assert.Equal(
            [1, 2, 3, 4, 5, 6],
            evidence["events"]!.AsArray().Select(proven => (int)proven!["event"]!["version"]!)
        );
        Assert.Equal(6, Checkpoint.Parse((string)evidence["checkpoint"]!)!.Size);
    }

    [Theory]
    [InlineData("page")]
    [InlineData("attachment")]
    [InlineData("signature")]
    public async Task A_change_is_found_by_the_product_and_by_poppler(string part)
    {
        using PdfDocument document = PdfReader.Open(new MemoryStream(Pdf), PdfDocumentOpenMode.Import);
        int end = part switch
        {
            "page" => EndOfStream(document.Pages[0].Contents.Elements.GetDictionary(0)!),
            "attachment" => EndOfStream(
                document
                    .Internals.GetAllObjects()
                    .OfType<PdfDictionary>()
                    .Single(item => item.Elements.GetName("/Type") == "/EmbeddedFile")
            ),
            _ => After(Convert.ToHexString(SignatureOf(Pdf).SignerInfos[0].GetSignature()), from: 0),
        };

        byte[] changed = With(end - 30, digit => (byte)(digit == '1' ? '2' : '1'));

        Assert.Equal("report-changed", await Lab.WhyItFailsAsync(changed, Key));
        Assert.Matches("Digest Mismatch|Signature is Invalid", await Lab.CheckSignatureAsync(changed));

        int EndOfStream(PdfDictionary stream) =>
            After("endstream", from: After($"\n{stream.Reference!.ObjectNumber} 0 obj", from: 0));

        int After(string text, int from)
        {
            int found = Encoding.Latin1.GetString(Pdf).IndexOf(text, from, StringComparison.Ordinal);
            Assert.True(found > 0, text);
            return found + text.Length;
        }
    }

    [Fact]
    public void No_digit_of_the_signature_and_no_byte_elsewhere_can_change()
    {
        var (start, end) = SignatureIn(Pdf);
        int padding = start + (2 * SignatureOf(Pdf).Encode().Length);
        var check = new ReportCheck([VerifierKey.Parse(Key)!], _ =>
            throw new InvalidOperationException("A changed file was parsed.")
        );
        IEnumerable<int> places = Enumerable
            .Range(0, Pdf.Length)
            .Where(at =>
                at % 211 == 0
                || (at >= start - 1 && at <= padding)
                || at == end - 1
                || at == end
                || at == Pdf.Length - 1
            );

        Assert.All(places, at =>
            Assert.NotNull(check.Run(With(at, digit => (byte)(digit == '1' ? '2' : '1'))).Failure)
        );

        // These spell the same signature.
        IEnumerable<int> letters = Enumerable.Range(start, padding - start).Where(at => at % 7 == 0 && Pdf[at] >= 'A');
        Assert.All(letters, at => Assert.NotNull(check.Run(With(at, letter => (byte)(letter | 0x20))).Failure));
    }

    [Fact]
    public async Task What_a_PDF_reader_lets_pass_is_found_too()
    {
        var (start, end) = SignatureIn(Pdf);
        SignedCms original = SignatureOf(Pdf);
        using X509Certificate2 stranger = CertificateOf("Test Laboratory");
        var forged = new SignedCms(original.ContentInfo, detached: true);
        var signer = new CmsSigner(stranger) { IncludeOption = X509IncludeOption.EndCertOnly };
        signer.SignedAttributes.Add(new Pkcs9SigningTime());
        forged.ComputeSignature(signer);
        byte[] withoutSeal = Signed(forged);
        forged.SignerInfos[0].AddUnsignedAttribute(original.SignerInfos[0].UnsignedAttributes[0].Values[0]);
        byte[] withCopiedSeal = Signed(forged);

        Assert.Equal("report-unsealed", await Lab.WhyItFailsAsync(withoutSeal, Key));
        foreach (
            byte[] file in (byte[][])
                [
                    withCopiedSeal,
                    With(end - 1, _ => (byte)'1'),
                    [.. Pdf, (byte)'\n'],
                    [(byte)' ', .. Pdf],
                    Pdf[..^1],
                    [.. Pdf, .. Pdf],
                ]
        )
            Assert.Equal("report-changed", await Lab.WhyItFailsAsync(file, Key));
        Assert.Contains(Poppler.Valid, await Lab.CheckSignatureAsync(withCopiedSeal));

        byte[] Signed(SignedCms signature) =>
            [
                .. Pdf[..start],
                .. Encoding.ASCII.GetBytes(Convert.ToHexString(signature.Encode()).PadRight(end - start, '0')),
                .. Pdf[end..],
            ];
    }

    [Fact]
    public async Task A_draft_an_edited_copy_and_another_laboratorys_report_fail()
    {
        using PdfDocument document = PdfReader.Open(new MemoryStream(Pdf), PdfDocumentOpenMode.Modify);
        using (var page = XGraphics.FromPdfPage(document.Pages[0]))
            page.DrawRectangle(XBrushes.White, 0, 300, 600, 40);
        using var edited = new MemoryStream();
        await document.SaveAsync(edited);

        Assert.Equal("report-unsealed", await Lab.WhyItFailsAsync(released.Draft, Key));
        Assert.Matches("report-changed|report-unsealed", await Lab.WhyItFailsAsync(edited.ToArray(), Key));
        Assert.Equal(
            "seal-of-another-laboratory",
            await Lab.WhyItFailsAsync(Pdf, SigningKey.Generate($"lims-conformity/{Guid.NewGuid()}").Verifier.ToString())
        );
        Assert.Contains("does not contain any signatures", await Lab.CheckSignatureAsync(released.Draft));
    }

    [Fact]
    public async Task Damaged_files_and_bad_usage_get_a_plain_answer()
    {
        string beginning = Convert.ToHexString("lims-conformity-report-seal/1\n"u8);
        byte[] noise = new byte[1 << 20];
        new Random(1).NextBytes(noise);
        string huge = Lab.PathOf("huge.pdf");
        await using (FileStream sparse = File.Create(huge))
            sparse.SetLength((256L << 20) + 1);

        Assert.Equal("report-not-pdf", await Lab.WhyItFailsAsync([], Key));
        Assert.Equal("report-not-pdf", await Lab.WhyItFailsAsync(noise, Key));
        foreach (
            string rest in (string[])
                [
                    "",
                    beginning,
                    beginning + "0A",
                    beginning + "0A0A0",
                    string.Concat(Enumerable.Repeat(beginning, 100_000)),
                    new('[', 1 << 20),
                ]
        )
            Assert.Equal(
                "report-unsealed",
                await Lab.WhyItFailsAsync(Encoding.ASCII.GetBytes("%PDF-1.7\n" + rest), Key)
            );
        Assert.Contains(
            "larger than 256 MB",
            (await ToolRun.OfAsync("verify-report", huge, "--key", Key)).Exits(2).Errors
        );
        Assert.Contains("is not a verifier key", (await Lab.VerifyReportAsync(Pdf, "a+b+c")).Exits(2).Errors);
        (await ToolRun.OfAsync("verify-report", await Lab.SaveAsync(Pdf))).Exits(2);
        (await ToolRun.OfAsync("verify-report", Lab.PathOf("missing.pdf"), "--key", Key)).Exits(2);
    }

    private static SignedCms SignatureOf(byte[] pdf)
    {
        var (start, end) = SignatureIn(pdf);
        var signature = new SignedCms(new([.. pdf[..(start - 1)], .. pdf[(end + 1)..]]), detached: true);
        signature.Decode(Convert.FromHexString(pdf.AsSpan(start..end)));
        return signature;
    }

    private byte[] With(int place, Func<byte, byte> change)
    {
        byte[] changed = [.. Pdf];
        changed[place] = change(changed[place]);
        return changed;
    }

    public sealed class Released : IAsyncLifetime
    {
        internal Lab Lab { get; private set; } = null!;

        internal byte[] Draft { get; private set; } = [];

        internal byte[] Pdf { get; private set; } = [];

        internal string Key { get; private set; } = "";

        public async ValueTask InitializeAsync()
        {
            Lab = await Lab.OpenAsync();
            Guid order = await Lab.TwoSamplesAsync();
            Draft = await Lab.ReportAsync(order, ReportFormat.Pdf);
            Pdf = await Lab.ReleasePdfAsync(order);
            Key = await Lab.VerifierKeyAsync();
        }

        public ValueTask DisposeAsync() => Lab.DisposeAsync();
    }
}
