using System.Buffers;
using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace LimsConformity.Cli;

/// <summary>
/// Answers go to standard output and all else to standard error. No line carries a character that a terminal would
/// obey.
/// </summary>
internal sealed class Terminal(Stream output, TextWriter errors, bool isInteractive = false)
{
    private const int BufferSize = 1 << 16;

    private readonly ArrayBufferWriter<byte> buffer = new(2 * BufferSize);
    private Utf8JsonWriter? json;
    private bool isProgressShown;

    public void Write(string text) => Encoding.UTF8.GetBytes(text, buffer);

    public void Write(ReadOnlySpan<byte> utf8) => buffer.Write(utf8);

    public void Line(string text)
    {
        Write(UserText.OneLine(text));
        EndLine();
    }

    public void Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Line(line);
    }

    public void Json<T>(T value)
    {
        json ??= new(buffer, new() { Encoder = ConformityJson.Output.Encoder, SkipValidation = true });
        JsonSerializer.Serialize(json, value, ConformityJson.Output);
        json.Reset();
        EndLine();
    }

    public void Error(string message) => Note($"error: {message}");

    public void Warning(string message) => Note($"warning: {message}");

    public void Note(string message)
    {
        Flush();
        ClearProgress();
        errors.WriteLine(UserText.OneLine(message));
    }

    /// <summary>Silent for work that ends within a second.</summary>
    public IProgress<WorkDone> Progress(string task) =>
        new Ticker(work =>
        {
            string line = FormattableString.Invariant($"{task}: {work.Done} of {work.Total}");
            errors.Write(isInteractive ? $"\r\e[K{line}" : line + errors.NewLine);
            isProgressShown = isInteractive;
        });

    public void Flush()
    {
        if (buffer.WrittenCount == 0)
            return;
        ClearProgress();
        try
        {
            output.Write(buffer.WrittenSpan);
            output.Flush();
        }
        finally
        {
            buffer.ResetWrittenCount();
        }
    }

    private void ClearProgress()
    {
        if (isProgressShown)
            errors.Write("\r\e[K");
        isProgressShown = false;
    }

    private void EndLine()
    {
        buffer.Write("\n"u8);
        if (buffer.WrittenCount >= BufferSize)
            Flush();
    }

    private sealed class Ticker(Action<WorkDone> show) : IProgress<WorkDone>
    {
        private readonly Stopwatch silence = Stopwatch.StartNew();

        public void Report(WorkDone value)
        {
            if (silence.Elapsed < TimeSpan.FromSeconds(1))
                return;
            silence.Restart();
            show(value);
        }
    }
}
