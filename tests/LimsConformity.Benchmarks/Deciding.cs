using System.Buffers;
using System.Text;
using System.Text.Json;

namespace LimsConformity.Benchmarks;

internal static class Deciding
{
    public static async Task RunAsync(Bench bench, int lines)
    {
        string file = Path.Combine(bench.Folder, "requests.jsonl");
        string[] rules = ["simple", "guard-band", "non-binary"];
        await File.WriteAllLinesAsync(
            file,
            Enumerable
                .Range(0, lines)
                .Select(number =>
                    JsonSerializer.Serialize(
                        new DecisionRequest
                        {
                            Agreement = new() { Policy = "ilac-g8", Rule = rules[number % 3] },
                            Requirement = Workload.Entry(number).Requirement!,
                            Result = Workload.Entry(number).Result,
                        },
                        ConformityJson.Stored
                    )
                )
        );

        long peak = 0;
        var (work, baseline) = await Bench.ByTurnsAsync(
            3,
            async _ => peak = Math.Max(peak, await Bench.RunAsync(Bench.Tool, "decide", file, "--json")),
            _ => Bench.RunAsync(Bench.Self, "--rewrite", file)
        );
        Bench.Report(
            $"`decide` on {lines:N0} JSON lines",
            $"{work:0.0} s, {peak} MB",
            $"{baseline:0.0} s",
            work / baseline,
            "≤ 3×, < 200 MB"
        );
    }

    /// <summary>The baseline: each line is parsed into a document and written out again.</summary>
    public static void Rewrite(string file)
    {
        using Stream output = Console.OpenStandardOutput();
        var buffer = new ArrayBufferWriter<byte>();
        using var writer = new Utf8JsonWriter(buffer, new() { Encoder = ConformityJson.Output.Encoder });
        foreach (string line in File.ReadLines(file, Encoding.UTF8))
        {
            using var document = JsonDocument.Parse(line);
            document.WriteTo(writer);
            writer.Flush();
            writer.Reset();
            buffer.Write("\n"u8);
            if (buffer.WrittenCount < 1 << 16)
                continue;
            output.Write(buffer.WrittenSpan);
            buffer.ResetWrittenCount();
        }

        output.Write(buffer.WrittenSpan);
    }
}
