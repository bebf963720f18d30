namespace LimsConformity.Documents;

/// <summary>Corrects the roles that headings gave, where the cells leave no doubt.</summary>
internal sealed class RolesByContent(IReadOnlyList<GridRow> rows, CellShapes shapes)
{
    public Header Correct(Header header) =>
        TakeAccreditation(DropFalseDetection(DropExtremes(TakeSpecificationAsLimits(PassOverVerdicts(header)))));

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
        if (
            header.HasLimits
            || header.IsChosen(Column.Specification)
            || header[Column.Specification] is not { } heading
        )
            return header;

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
