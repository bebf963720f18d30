namespace LimsConformity.Documents;

/// <summary>Corrects the roles that headings gave, where the cells leave no doubt.</summary>
internal sealed class RolesByContent(IReadOnlyList<GridRow> rows, CellShapes shapes)
{
    public Header Correct(Header header)
    {
        header = DropExtremes(TakeSpecificationAsLimits(PassOverVerdicts(header)));
        return TakeAccreditation(DropFalseDates(TakeCensoring(DropFalseDetection(header))));
    }

    /// <summary>Whether the column limits a side that its row leaves open. A range from 0 adds no minimum.</summary>
    public bool AddsLimits(Header header, Heading heading)
    {
        return rows.Where(row => IsOpen(row, Column.Limit))
            .Select(row =>
                (row[heading.Index].Text, Below: IsOpen(row, Column.Lower), Above: IsOpen(row, Column.Upper))
            )
            .Distinct()
            .Any(open =>
                !CellShapes.IsBareNumber(open.Text)
                && shapes.LimitOf(open.Text) is { } limits
                && ((open.Below && limits.Lower is not (null or "0")) || (open.Above && limits.Upper is not null))
            );

        bool IsOpen(GridRow row, Column role) => header[role] is not { } own || CellShapes.IsBlank(row[own.Index].Text);
    }

    /// <summary>A column headed "Result" may hold Pass and Fail, beside the one that holds what was measured.</summary>
    private Header PassOverVerdicts(Header header)
    {
        List<Heading> claimants =
        [
            .. header.Headings.Where(heading => heading.Column == Column.Result && !header.IsDismissed(heading)),
        ];
        if (claimants.Count < 2 || header.IsChosen(Column.Result))
            return header;

        List<Heading> verdicts = claimants.FindAll(heading => AllAre(heading, shapes.IsCompliance));
        if (
            !verdicts.Exists(heading => header.RoleOf(heading) == Column.Result)
            || claimants.Except(verdicts).ToList() is not [var measured]
        )
            return header;
        return verdicts
            .Aggregate(header, (corrected, heading) => corrected.With(heading, null))
            .With(measured, Column.Result);
    }

    /// <summary>On a certificate of analysis, "Specification" heads the limits and not a document's name.</summary>
    private Header TakeSpecificationAsLimits(Header header)
    {
        if (header.IsChosen(Column.Specification) || header[Column.Specification] is not { } heading)
            return header;

        if (header.HasLimits)
            return AddsLimits(header, heading) ? header.With(heading, null) : header;

        bool isAttested = header[Column.Result] is { } result && Texts(result).Any(shapes.IsCompliance);
        return isAttested || Texts(heading).Any(shapes.IsLimit) ? header.With(heading, Column.Limit) : header;
    }

    /// <summary>
    /// Beside limits that the user chose, a minimum and a maximum in the same row are those that were observed.
    /// </summary>
    private Header DropExtremes(Header header)
    {
        if (!header.IsChosen(Column.Limit) || header.IsChosen(Column.Lower) || header.IsChosen(Column.Upper))
            return header;
        if (header[Column.Lower] is not { } least || header[Column.Upper] is not { } most)
            return header;

        Heading[] all = [least, most, header[Column.Limit]!];
        bool standTogether = rows.Any(row => all.All(heading => !CellShapes.IsBlank(row[heading.Index].Text)));
        if (!standTogether)
            return header;

        HashSet<string> dismissed = [.. header.Dismissed, least.Letter, most.Letter];
        return header.With(least, null).With(most, null) with { Dismissed = dismissed };
    }

    /// <summary>"Detection" may also head a detector's name.</summary>
    private Header DropFalseDetection(Header header)
    {
        foreach (Column role in (Column[])[Column.Detected, Column.Censored])
        {
            if (header[role] is { } heading && !header.IsChosen(role) && !Texts(heading).Any(IsDetection))
                header = header.With(heading, null);
        }

        return header;

        static bool IsDetection(string text) => YesOrNo.Read(text) is not null || Marks.Find(text) is not null;
    }

    /// <summary>Under "&lt;LOQ" or "Below detection limit", a yes or a cross says that the result is a bound.</summary>
    private Header TakeCensoring(Header header)
    {
        if (header[Column.Censored] is not null || header[Column.Result] is null)
            return header;

        Heading? flags = header.Headings.FirstOrDefault(heading =>
            Marks.FindWord(heading.Text)?.IsBelow() == true
            && !header.IsDismissed(heading)
            && !header.Holders.Any(holder => holder.IsChosen && holder.Heading.Index == heading.Index)
            && AllAre(heading, text => YesOrNo.IsCross(text) || YesOrNo.Read(text) is not null)
            && !AllAre(heading, text => text == "1")
        );
        return flags is null ? header : header.With(flags, Column.Censored);
    }

    /// <summary>"Sampled" may also head a yes or a name, and "Probenahme" a method.</summary>
    private Header DropFalseDates(Header header)
    {
        if (header[Column.SampledAt] is not { } heading || header.IsChosen(Column.SampledAt))
            return header;

        bool holdsNoDates = Columns.RankOf(heading.Name) == 3 && AllAre(heading, text => !text.Any(char.IsAsciiDigit));
        return holdsNoDates ? header.With(heading, null) : header;
    }

    /// <summary>Polish reports mark each method A or N, under many headings or none.</summary>
    private Header TakeAccreditation(Header header)
    {
        if (header[Column.Accredited] is not null || header[Column.Result] is null)
            return header;

        Heading? marks = header.Headings.FirstOrDefault(heading =>
            header.IsFree(heading)
            && AllAre(heading, text => text is "A" or "N" or "NA")
            && rows.Any(row => row[heading.Index].Text == "A")
            && rows.Any(row => row[heading.Index].Text is "N" or "NA")
        );
        return marks is null ? header : header.With(marks, Column.Accredited);
    }

    private bool AllAre(Heading heading, Func<string, bool> holds) => Texts(heading).Any() && Texts(heading).All(holds);

    private IEnumerable<string> Texts(Heading heading) =>
        rows.Select(row => row[heading.Index].Text).Distinct().Where(text => !CellShapes.IsBlank(text));
}
