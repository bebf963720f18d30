namespace LimsConformity.Documents;

/// <summary>
/// Reads a table in the terms of its order's agreement, and records it. The library, the API and the upload page share
/// it.
/// </summary>
internal sealed record UploadRequest(TableFile File, TableOptions Options)
{
    public string? CorrectionReason { get; init; }

    /// <summary>The name under which the options are saved once the table is recorded.</summary>
    public string? SaveProfile { get; init; }

    /// <summary>Decides the same way, and stores nothing.</summary>
    public bool IsPreview { get; init; }

    public bool Concludes { get; init; }

    /// <summary>The digest of a preview. With it, nothing is recorded but what was seen.</summary>
    public string? Seen { get; init; }

    /// <summary>
    /// Tells the rows without a result that only repeat what the order awaits, and so are not recorded.
    /// </summary>
    public Func<PendingRow, bool> IsAwaited { get; init; } = _ => false;

    public async Task<Outcome<TableUpload>> RunAsync(ICaller call, OrderView order, Catalogue catalogue)
    {
        AgreedRule? rule = order.Agreement?.Agreed;
        TableOptions options = Options with
        {
            LimitsComeFromSpecification = order.Agreement?.Specification is not null,
        };
        Outcome<ResultTable> read = ResultTable.Read(
            File,
            options,
            rule?.Terms ?? catalogue.AllTerms,
            rule?.Language ?? Language.Pl
        );
        if (read.IsRefused)
            return read.Refusal;

        ResultTable table = read.Value;
        SaveTableProfile? profile = SaveProfile is null
            ? null
            : TableProfiles.ToCommand(SaveProfile, File, Options, call.By);
        if (profile?.FindProblems() is { } unsavable)
            return unsavable;

        ImportTable import = table.ToCommand(order.Id, call.By) with
        {
            Table = table.Imported with { Pending = [.. table.Pending.Where(row => !IsAwaited(row))] },
            CorrectionReason = CorrectionReason,
            IsPreview = IsPreview,
            Concludes = Concludes,
            Review = statements => Review(new(table, statements) { Combined = [.. statements.Skip(table.Rows.Count)] }),
        };
        Outcome<ImportAnswer> imported = table.Locate(await call.ExecuteAsync(import));
        if (!imported.IsRefused && !IsPreview && profile is not null)
            _ = (await call.ExecuteAsync(profile)).Value;
        return imported.Select(answer => new TableUpload(table, answer.Statements)
        {
            Combined = answer.Combined,
            Notes = [.. table.Notes, .. answer.Notes],
            Conclusions = answer.Conclusions,
        });
    }

    private Refusal? Review(TableUpload decided) =>
        Seen is null || Seen == decided.Digest ? null : Refusal.Conflict("", TableMessages.PreviewOutdated);
}
