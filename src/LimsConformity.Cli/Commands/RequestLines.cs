using System.Collections.Concurrent;

namespace LimsConformity.Cli;

/// <summary>
/// Decides a file of JSON Lines as it is read, so memory does not grow with the file. A bad line gets an error and
/// stops nothing.
/// </summary>
internal sealed class RequestLines(Invocation run, Policy? own)
{
    private const int MaxRemembered = 1000;
    private const int MaxWorkers = 8;

    private static readonly string[] TableOnly =
    [
        "rule",
        "multiplier",
        "guardBand",
        "description",
        "maxRisk",
        "agreement",
        "language",
        "profile",
        "saveProfile",
        "limitsFile",
        .. Fields.TableNames,
    ];

    private readonly ConcurrentDictionary<Agreement, Outcome<AgreedRule>> rules = [];
    private readonly bool isJson = run.IsJson;
    private long refused;

    public static Outcome<Exit> Decide(Invocation run, string path, Policy? own) =>
        (own is null ? TableOnly.Prepend("policy") : TableOnly).FirstOrDefault(name => run.Fields.All(name).Count > 0)
            is { } ignored
            ? Refusal.Invalid(ignored, ToolMessages.NotForRequestLines)
            : Files.Open(path).Select(new RequestLines(run, own).Read);

    private Exit Read(FileStream file)
    {
        MemoryStream[] outputs =
        [
            .. Enumerable.Range(0, Math.Min(Environment.ProcessorCount, MaxWorkers)).Select(_ => new MemoryStream()),
        ];
        Terminal[] writers = [.. outputs.Select(output => new Terminal(output, TextWriter.Null))];
        foreach (List<Line> block in LineBlocks.Read(file))
        {
            // Each worker takes one stretch of the block, so their outputs in turn are in the file's order.
            Parallel.For(0, writers.Length, new() { CancellationToken = run.Cancellation }, worker =>
            {
                for (
                    int index = block.Count * worker / writers.Length;
                    index < block.Count * (worker + 1) / writers.Length;
                    index++
                )
                    Answer(block[index], writers[worker]);
                writers[worker].Flush();
            });
            foreach (MemoryStream output in outputs)
            {
                run.Terminal.Write(output.GetBuffer().AsSpan(0, (int)output.Length));
                output.SetLength(0);
            }

            run.Terminal.Flush();
        }

        if (refused > 0)
            run.Terminal.Note($"{refused} of the requests got an error instead of an answer.");
        return refused > 0 ? Exit.BadInput : Exit.Done;
    }

    private void Answer(Line line, Terminal output)
    {
        Outcome<DecisionRequest> request = line.Bytes is { } bytes
            ? ConformityJson.Read<DecisionRequest>(bytes.Span)
            : Refusal.Invalid("", ToolMessages.LineTooLong);
        Outcome<AgreedRule> rule = request.IsRefused ? request.Refusal : Resolve(request.Value.Agreement);
        Outcome<Decision> answer = request.IsRefused ? request.Refusal : Decider.Decide(request.Value, rule);
        if (answer.IsRefused)
            Interlocked.Increment(ref refused);

        if (isJson)
            output.Json<object>(
                answer.IsRefused
                    ? new LineError(answer.Refusal.ToString(), line.Number, answer.Refusal.Problems)
                    : answer.Value
            );
        else if (answer.IsRefused)
            output.Line($"ERROR line {line.Number}: {answer.Refusal}");
        else
            output.Lines(
                StatementLines.Of(
                    $"line {line.Number}{PointLines.Of(request.Value.Result, rule.Value.Language!.Value)}",
                    answer.Value,
                    WorkedLimits.OrAsStated(request.Value.Requirement, request.Value.Result),
                    rule.Value.Language!.Value
                )
            );
    }

    private Outcome<AgreedRule> Resolve(Agreement agreement)
    {
        if (rules.TryGetValue(agreement, out Outcome<AgreedRule>? known))
            return known;
        if (rules.Count >= MaxRemembered)
            rules.Clear();
        return rules[agreement] = AgreementInputs
            .FindPolicy(agreement.Policy, own)
            .Then(policy => AgreementReader.Resolve(agreement, policy));
    }

    private sealed record LineError(string Error, long Line, IReadOnlyList<Problem> Problems);
}
