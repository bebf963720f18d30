using System.Diagnostics;

namespace LimsConformity.IntegrationTests;

/// <summary>poppler's programs, which know nothing of the product. A test that needs one skips without it.</summary>
internal static class Poppler
{
    public const string Valid = "Signature is Valid.";

    /// <summary>It is told to ask nobody about a certificate.</summary>
    public static async Task<string> CheckSignatureAsync(this Lab lab, byte[] pdf) =>
        await RunAsync("pdfsig", "-nocert", await lab.SaveAsync(pdf));

    public static async Task<string> DetachAsync(this Lab lab, byte[] pdf)
    {
        string output = lab.PathOf($"{Guid.NewGuid():N}.json");
        await RunAsync("pdfdetach", "-savefile", "evidence.json", "-o", output, await lab.SaveAsync(pdf));
        return await File.ReadAllTextAsync(output, Cancellation);
    }

    public static async Task<string> RunAsync(string program, params string[] arguments)
    {
        Assert.SkipUnless(
            (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .Any(folder => File.Exists(Path.Combine(folder, program))),
            $"{program} is not on PATH, so poppler was not asked. Install poppler-utils."
        );
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        Task<string> errors = process.StandardError.ReadToEndAsync(Cancellation);
        string output = await process.StandardOutput.ReadToEndAsync(Cancellation);
        await process.WaitForExitAsync(Cancellation);
        return output + await errors;
    }
}
