using System.Text;

namespace LimsConformity.Cli;

internal static class LedgerCommands
{
    public static Verb Checkpoint =>
        new(
            "checkpoint",
            "Seals all events and prints the signed checkpoint",
            CheckpointAsync,
            Inputs.Flag("public-key", "Prints the verifier key instead"),
            Inputs.Flag("all-keys", "Prints the verifier key and then every earlier one"),
            Inputs.Flag("rotate-key", "Signs with a new key from now on; earlier checkpoints stay valid"),
            Inputs.Many("key", "VERIFIER-KEY", "With --rotate-key: the verifier key of a signing key that is lost"),
            Inputs.Flag(
                "after-restore",
                "With --rotate-key: goes on from an older backup that was restored on purpose"
            ),
            Inputs.Text("output", "FILE", "Writes to this file instead, which appears whole or not at all")
        );

    public static Verb Verify =>
        new(
            "verify",
            "Checks the store against the ledger",
            VerifyAsync,
            Inputs.Text("checkpoint", "FILE", "Also checks the ledger against a checkpoint kept elsewhere"),
            Inputs.Many("key", "VERIFIER-KEY", "Trusts this key rather than those in the data folder"),
            Inputs.Flag("require-sealed", "Also exits with 1 if any event is not sealed yet")
        );

    public static Verb Evidence =>
        new(
            "evidence",
            "Writes an order's evidence file",
            ExportAsync,
            Inputs.Order,
            Inputs.Required("output", "FILE", "The JSON file to write")
        );

    public static Verb VerifyEvidence =>
        new(
            "verify-evidence",
            "Checks an evidence file, with no database",
            VerifyEvidenceAsync,
            Inputs.Positional("file", "The evidence file"),
            Inputs.Many("key", "VERIFIER-KEY", "The laboratory's verifier key, or a file that holds it")
        );

    private static async Task<Outcome<Exit>> CheckpointAsync(Invocation run)
    {
        if (run.Fields.Text("output") is not { } path)
            return (await SealAsync(run)).Select(answers =>
            {
                foreach (Answer answer in answers)
                    run.Print(answer.Json, _ => answer.Text.TrimEnd('\n').Split('\n'));
                return Exit.Done;
            });

        // The file is begun first, so that a wrong path rotates no key.
        Outcome<Answer[]> written = await Files.WriteAsync(path, async file => await (
                await SealAsync(run)
            ).ThenAsync<Answer[]>(async answers =>
            {
                string text = string.Concat(answers.Select(answer => answer.Text));
                await file.WriteAsync(Encoding.UTF8.GetBytes(text), run.Cancellation);
                return answers;
            }));
        return written.Select(_ => run.Print(new { Output = path }, _ => [$"Wrote {path}"]));
    }

    /// <summary>Gives the checkpoint, or the keys if those are asked for.</summary>
    private static async Task<Outcome<Answer[]>> SealAsync(Invocation run)
    {
        var (rotates, afterRestore, allKeys) = (
            run.Fields.Flag("rotateKey"),
            run.Fields.Flag("afterRestore"),
            run.Fields.Flag("allKeys")
        );
        if (!rotates && (afterRestore || run.Fields.All("key").Count > 0))
            return Refusal.Invalid("", ToolMessages.RotationOptionsAlone);

        return await ReadKeys(run)
            .Then(VerifierKey.ParseAll)
            .ThenAsync<Answer[]>(async trusted =>
            {
                Store store = await run.OpenAsync();
                if (rotates)
                    await Sealer.RotateAsync(store, trusted, afterRestore, run.Cancellation);

                // A store that cannot be sealed still has keys, and an auditor needs them most then.
                bool printsKey = allKeys || run.Fields.Flag("publicKey");
                var ledger = new Ledger(store);
                if (!printsKey || await ledger.GetVerifierKeysAsync(run.Cancellation) is [])
                {
                    Checkpoint checkpoint = await Sealer.SealAsync(
                        store,
                        run.Terminal.Progress("Sealing"),
                        run.Cancellation
                    );
                    if (!printsKey)
                        return new Answer[] { new(checkpoint, checkpoint.Text) };
                }

                return (await ledger.GetVerifierKeysAsync(run.Cancellation))
                    .Take(allKeys ? int.MaxValue : 1)
                    .Select(key => new Answer(new { Key = key }, $"{key}\n"))
                    .ToArray();
            });
    }

    private static Task<Outcome<Exit>> VerifyAsync(Invocation run) =>
        (
            run.Fields.All("checkpoint") is [var path]
                ? Files.ReadText(path).Select<string?>(text => text)
                : (string?)null
        ).ThenAsync(kept =>
            ReadKeys(run)
                .ThenAsync(async keys =>
                {
                    Store store = await run.OpenExistingAsync();
                    Outcome<Verification> outcome = await new Ledger(store).VerifyAsync(
                        kept,
                        keys is [] ? null : keys,
                        run.Terminal.Progress("Verifying"),
                        run.Cancellation
                    );
                    return outcome.Select(verification => Print(run, verification));
                })
        );

    private static async Task<Outcome<Exit>> ExportAsync(Invocation run)
    {
        var (order, path) = (OpenOrder.IdOf(run.Fields.Required("order")), run.Fields.Required("output"));
        Outcome<Checkpoint> written = await Files.WriteAsync(path, async output =>
            await new Ledger(await run.OpenAsync()).ExportEvidenceAsync(order, output, run.Cancellation)
        );
        return written.Select(checkpoint =>
            run.Print(new { Output = path, Checkpoint = checkpoint }, _ =>
                [$"Wrote {path}, under the checkpoint of {checkpoint.Size} events"]
            )
        );
    }

    private static Task<Outcome<Exit>> VerifyEvidenceAsync(Invocation run) =>
        ReadKeys(run)
            .ThenAsync(async keys =>
                keys is []
                    ? Refusal.Invalid("key", ToolMessages.VerifierKeyRequired)
                    : await Files
                        .Open(run.Fields.Required("file"))
                        .ThenAsync(async file =>
                        {
                            await using (file)
                                return (await Ledger.VerifyEvidenceAsync(file, keys, run.Cancellation)).Select(
                                    verification => Print(run, verification)
                                );
                        })
            );

    public static Outcome<string[]> ReadKeys(Invocation run) =>
        run
            .Fields.All("key")
            .Each(key => File.Exists(key) || !key.Contains('+', StringComparison.Ordinal) ? Files.ReadText(key) : key)
            .Select(texts =>
                texts.SelectMany(text => text.Trim().Split('\n', StringSplitOptions.TrimEntries)).ToArray()
            );

    private static string Describe(FaultKind kind) =>
        kind switch
        {
            FaultKind.Reattributed => "re-attributed",
            FaultKind.Ledger => "ledger damaged",
            FaultKind.History => "history replaced",
            FaultKind.ReadModel => "read model differs",
            FaultKind.Document => "report file differs",
            FaultKind.Statement => "statement not reproduced",
            FaultKind.Invariant => "events contradict each other",
            FaultKind.Conclusion => "conclusion not reproduced",
            _ => kind.Code(),
        };

    private static IEnumerable<string> TrustLines(Verification verification)
    {
        if (verification.Checkpoint is { } used)
            yield return $"Checkpoint: {Summarize(used)}";
        if (verification.Key is { } key)
            yield return $"Key ({(verification.AreKeysGiven ? "as given" : "from the key folder")}): {key}";
        if (verification.KeptCheckpoint is { } kept)
            yield return $"Kept checkpoint: {Summarize(kept)}";

        static string Summarize(string text) =>
            LimsConformity.Checkpoint.Parse(text) is { } read
                ? $"{read.Size} events, root {Convert.ToBase64String(read.Root)}"
                : text;
    }

    public static Exit Print(Invocation run, Verification verification)
    {
        string counts =
            $"{verification.Sealed} sealed events"
            + (
                verification.OrderNumber is { } order
                    ? $" and {verification.Statements} statements{(verification.Conclusions > 0 ? $", with {verification.Conclusions} released conclusions," : "")} of the order {order}"
                    : ""
            );
        run.Print(verification, _ => [
                .. verification.Faults.Select(fault => $"{Describe(fault.Kind)}: {Place(fault)}{fault.Detail}"),
                .. verification.AbandonedCheckpoints.Select(size =>
                    $"Warning: a checkpoint of {size} events was given up when an older backup was restored. Events that it covered are gone."
                ),
                verification.Outcome switch
                {
                    VerificationOutcome.NewerEngine =>
                        $"Not verified in full: no fault in the {counts}, but this release is too old for some of them.",
                    VerificationOutcome.Verified => $"Verified: {counts}.",
                    VerificationOutcome.NotSealedYet =>
                        $"Not sealed yet: {verification.Pending} events wait for a checkpoint, and nothing vouches for them. No fault in the {counts}. Run `checkpoint`.",
                    _ =>
                        $"FAULTS FOUND: {verification.FaultCount}{(verification.FaultCount > verification.Faults.Count ? $"; the first {verification.Faults.Count} are listed" : "")}.",
                },
                .. EngineLines.Of(verification.Engines),
            ]);
        foreach (string line in run.IsJson ? [] : TrustLines(verification))
            run.Terminal.Note(line);

        return verification.Outcome switch
        {
            VerificationOutcome.Verified => Exit.Done,
            VerificationOutcome.NotSealedYet when !run.Fields.Flag("requireSealed") => Exit.Done,
            _ => Exit.Fault,
        };

        static string Place(Fault fault) =>
            (
                fault.OrderNumber is { } order ? $"order {order}, "
                : fault.Stream is { } stream ? $"stream {stream}, "
                : ""
            )
            + (
                fault.Version is { } version
                    ? $"event {version}{(fault.EventType is null ? "" : $" ({fault.EventType} {fault.EventId})")}, "
                    : ""
            );
    }

    /// <summary>What `checkpoint` gives: for programs, and as the text that is kept.</summary>
    private sealed record Answer(object Json, string Text);
}
