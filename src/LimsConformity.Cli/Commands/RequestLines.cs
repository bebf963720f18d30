using System.Text;

namespace LimsConformity.Cli;

/// <summary>Decides a file of JSON Lines as it is read, so memory does not grow with the file. A bad line gets an error and stops nothing.</summary>
internal sealed class RequestLines(Invocation run, Policy? own)
{
    public const int MaxLineBytes = 1 << 20;

    private const int MaxRemembered = 1000;

    private static readonly string[] TableOnly = ["rule", "multiplier", "guardBand", "description", "maxRisk", "agreement", "language", .. Fields.TableNames];

    private readonly Dictionary<Agreement, Outcome<AgreedRule>> rules = [];
    private long number;
    private long refused;

    public static Outcome<Exit> Decide(Invocation run, string path, Policy? own) =>
        (own is null ? TableOnly.Prepend("policy") : TableOnly).FirstOrDefault(name => run.Fields.All(name).Count > 0) is { } ignored
            ? Refusal.Invalid(ignored, "does not apply to a .jsonl file, where each request carries its own agreement")
            : Files.Open(path).Select(file =>
            {
                using Stream text = AsUtf8(file);
                return new RequestLines(run, own).Read(text);
            });

    /// <summary>Windows PowerShell redirects output as UTF-16.</summary>
    private static Stream AsUtf8(FileStream file)
    {
        if (!file.CanSeek)
            return file;
        Encoding? wide = (file.ReadByte(), file.ReadByte()) switch
        {
            (0xFF, 0xFE) or ('{', 0) => Encoding.Unicode,
            (0xFE, 0xFF) or (0, '{') => Encoding.BigEndianUnicode,
            _ => null,
        };
        file.Position = 0;
        return wide is null ? file : Encoding.CreateTranscodingStream(file, wide, Encoding.UTF8);
    }

    private Exit Read(Stream text)
    {
        byte[] buffer = new byte[MaxLineBytes + 1];
        bool isOverlong = false;
        for (int held = 0, count = -1; count != 0;)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            count = text.Read(buffer, held, buffer.Length - held);
            ReadOnlySpan<byte> rest = buffer.AsSpan(0, held + count);
            for (int end; (end = rest.IndexOf((byte)'\n')) >= 0; rest = rest[(end + 1)..], isOverlong = false)
                Answer(rest[..end], isOverlong);

            if (count == 0)
                Answer(rest, isOverlong);
            isOverlong |= rest.Length == buffer.Length;
            held = isOverlong ? 0 : rest.Length;
            rest[..held].CopyTo(buffer);
        }

        if (refused > 0)
            run.Terminal.Note($"{refused} of the requests got an error instead of an answer.");
        return refused > 0 ? Exit.BadInput : Exit.Done;
    }

    private void Answer(ReadOnlySpan<byte> line, bool isOverlong)
    {
        number++;
        if (!isOverlong && (line.StartsWith("\uFEFF"u8) ? line[3..] : line).Trim(" \t\r"u8).IsEmpty)
            return;

        Outcome<DecisionRequest> request = isOverlong ? Refusal.Invalid("", "the line is longer than 1 MB") : ConformityJson.Read<DecisionRequest>(line);
        Outcome<AgreedRule> rule = request.IsRefused ? request.Refusal : Resolve(request.Value.Agreement);
        Outcome<Decision> answer = request.IsRefused ? request.Refusal : Decider.Decide(request.Value, rule);
        if (answer.IsRefused)
        {
            refused++;
            run.Print(new LineError(answer.Refusal.ToString(), number), error => [$"ERROR line {error.Line}: {error.Error}"]);
        }
        else if (run.IsJson)
        {
            run.Terminal.Json(answer.Value);
        }
        else
        {
            run.Terminal.Lines(StatementLines.Of($"line {number}", answer.Value, request.Value.Requirement, rule.Value.Language!.Value));
        }
    }

    private Outcome<AgreedRule> Resolve(Agreement agreement)
    {
        if (rules.TryGetValue(agreement, out Outcome<AgreedRule>? known))
            return known;
        if (rules.Count == MaxRemembered)
            rules.Clear();
        return rules[agreement] = AgreementInputs.FindPolicy(agreement.Policy, own).Then(policy => AgreementReader.Resolve(agreement, policy));
    }

    private sealed record LineError(string Error, long Line);
}
