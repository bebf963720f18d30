namespace LimsConformity.Documents;

/// <summary>
/// Gives the columns of a calibration table their roles. A table is one if it has reference values with indications or
/// errors, or nominal values with deviations. In any other table these headings stay what they were.
/// </summary>
/// <remarks> A column of indications is also given the role of the result, so that whatever asks if a row has a result
/// looks there. </remarks>
internal sealed class CalibrationRoles
{
    private readonly List<(Heading Heading, Column Role)> candidates;
    private readonly ColumnSample sample;
    private readonly Column[] wanted;
    private Header header;

    private CalibrationRoles(Header header, IEnumerable<GridRow> rows, Column[] wanted)
    {
        (this.header, this.wanted) = (header, wanted);
        sample = new(rows);
        candidates =
        [
            .. from heading in header.Headings
            let role = CalibrationHeadings.RoleOf(heading)
            where role is not null && wanted.Contains(role.Value) && !header.IsDismissed(heading)
            where !header.Holders.Any(holder => holder.IsChosen && holder.Heading.Index == heading.Index)
            select (heading, role.Value),
        ];
    }

    public static Header Assign(Header header, IEnumerable<GridRow> rows, TableOptions options, Column[] wanted)
    {
        if (options.IsWide || header.Row.Filled.Take(2).Count() < 2)
            return header;

        var roles = new CalibrationRoles(header, rows, wanted);
        if (!wanted.Contains(Column.Result))
            roles.TakeSpecification();
        else if (!roles.TakeReferenceValues())
            roles.TakeNominalValues(options);
        roles.TakeStages();
        return roles.header;
    }

    /// <summary>
    /// Whether the column of results holds indications, of which the error is still to be worked out.
    /// </summary>
    public static bool HoldsIndications(Header header) =>
        header[Column.Indication] is { } indications && indications.Index == header[Column.Result]?.Index;

    private bool TakeReferenceValues()
    {
        Heading? references = Find(Column.ReferenceValue) ?? FindNominalAsReference();
        if (
            references is null
            || !(header.IsChosen(Column.ReferenceValue) || sample.MostAre(references, StartsWithNumber))
        )
            return false;

        DropVerdicts();
        Heading? results = header[Column.Result];
        Heading? indications = Find(Column.Indication) ?? FindStagedIndications();
        bool isChosen = header.IsChosen(Column.ReferenceValue) || header.IsChosen(Column.Indication);
        if (
            indications is null
            && results is not null
            && (sample.LieNear(results, references) || CalibrationHeadings.NamesMeasuredValues(results))
            && (isChosen || BoundErrors(references))
        )
            indications = results;

        if (indications is not null && (results is null || results == indications))
            TakeErrorsOf(references, indications, indications);
        else if (results is null && Find(Column.Error) is { } errors)
            TakeErrorsOf(references, errors, indications: null);
        else if (
            results is not null
            && (isChosen || HasFormulas() || (indications is not null && header[Column.Range] is null))
        )
            TakeBesideResults(references, indications);
        return header[Column.ReferenceValue] is not null;
    }

    private void TakeErrorsOf(Heading references, Heading results, Heading? indications)
    {
        Give(references, Column.ReferenceValue);
        bool isChosen = header.IsChosen(Column.Indication) || header.IsChosen(Column.Result);
        RoleHolder[] own = indications is null
            ? [new(Column.Error, results), new(Column.Result, results, isChosen)]
            : [new(Column.Indication, results, isChosen), new(Column.Result, results, isChosen)];
        header = header with
        {
            Holders = [.. header.Holders.Where(holder => holder.Heading.Index != results.Index), .. own],
        };

        Take(Column.Error, Column.Span, Column.Resolution);
        TakeTolerances();
        TakeNames();

        // Beside a reference value, a nominal one only names the point.
        if (Find(Column.Nominal) is { } nominals && nominals != references && !header.IsChosen(Column.Nominal))
            Give(nominals, header[Column.Parameter] is null ? Column.Parameter : null);
    }

    /// <summary>
    /// The table gives its errors as results, and is judged as any other. The points' figures are kept too.
    /// </summary>
    private void TakeBesideResults(Heading references, Heading? indications)
    {
        Give(references, Column.ReferenceValue);
        if (indications is not null)
            Give(indications, Column.Indication);
        Take(Column.Span, Column.Resolution);
        if (HasFormulas())
            TakeTolerances();
    }

    private void TakeNominalValues(TableOptions options)
    {
        if (Find(Column.Nominal) is not { } nominals)
            return;

        Header before = header;
        DropVerdicts();
        if (header[Column.Result] is null && Find(Column.Indication) is { } measured)
            header = header.With(measured, Column.Result);

        bool hadLimits = header.HasLimits;
        TakeTolerances();
        TakePlusMinus(options);
        bool areDeviations = header.IsChosen(Column.Nominal) || !hadLimits || BoundErrors(nominals);
        if (header[Column.Result] is not { } results || !header.HasLimits || !areDeviations)
        {
            header = before;
            return;
        }

        // Under "upper tolerance" some tables give the whole limit, and beside a nominal value some give the deviation.
        if (header.Used.Any(pair => IsWholeLimit(pair.Column, pair.Heading, nominals)))
            Give(nominals, null);
        else if (hadLimits && !header.IsChosen(Column.Nominal) && !sample.LieNear(results, nominals))
            header = before;
        else
            Give(nominals, Column.Nominal);

        if (header[Column.Nominal] is not null)
        {
            Take(Column.Error);
            TakeNames();
        }
    }

    private void TakeSpecification()
    {
        if (header.HasLimits && !header.IsChosen(Column.Nominal))
            return;

        Heading? nominals = Find(Column.Nominal);
        if (nominals is null && !candidates.Exists(found => found.Role == Column.Limit && IsSigned(found.Heading)))
            return;

        TakeTolerances();
        if (nominals is null)
            return;

        TakePlusMinus(new());
        if (header.HasLimits)
            Give(
                nominals,
                header.Used.Any(pair => IsWholeLimit(pair.Column, pair.Heading, nominals)) ? null : Column.Nominal
            );

        bool IsSigned(Heading limits) =>
            sample.MostAre(limits, text => CellShapes.IsDeviation(text) || RowFormula.LooksLikeOne(text));
    }

    /// <summary>"Stage" may as well head the steps of a treatment, so the cells decide.</summary>
    private void TakeStages()
    {
        if (header[Column.Stage] is not null || header[Column.Result] is null)
            return;

        bool isCalibration = header.IsCalibration;
        Heading? stages = header.Headings.FirstOrDefault(heading =>
            header.IsFree(heading)
            && (
                CalibrationHeadings.RoleOf(heading) == Column.Stage
                    ? sample
                        .Texts(heading)
                        .Any(text => (isCalibration ? StageWords.FindAny(text) : StageWords.Find(text)) is not null)
                    : sample.MostAre(heading, text => StageWords.Find(text) is not null)
            )
        );
        if (stages is not null)
            Give(stages, Column.Stage);
    }

    private void TakeTolerances()
    {
        if (header.HasLimits)
            return;

        foreach (var (heading, role) in candidates.Where(found => found.Role.HoldsLimits()))
            Give(heading, role);
        if (
            !header.HasLimits
            && header[Column.Specification] is { } formulas
            && sample.MostAre(formulas, RowFormula.LooksLikeOne)
        )
            Give(formulas, Column.Limit);
    }

    /// <summary>A lone ± is the deviation, unless it follows a result whose limits come from elsewhere.</summary>
    private void TakePlusMinus(TableOptions options)
    {
        Heading? sign = header.Headings.FirstOrDefault(heading =>
            heading.Name is "±" or "+/-" && !header.IsDismissed(heading)
        );
        bool isUncertainty =
            sign is not null
            && sign == header[Column.Uncertainty]
            && (
                header.IsChosen(Column.Uncertainty)
                || (options.LimitsComeFromSpecification && sign.Index - 1 == header[Column.Result]?.Index)
            );
        if (sign is not null && !header.HasLimits && !isUncertainty)
            Give(sign, Column.Limit);
    }

    private void TakeNames()
    {
        foreach (Column role in (Column[])[Column.Parameter, Column.Sample])
        {
            if (header[role] is null && Find(role) is { } heading)
                Give(heading, role);
        }
    }

    /// <summary>A column headed "Result" may hold nothing but the table's own verdicts.</summary>
    private void DropVerdicts()
    {
        if (
            header[Column.Result] is not { } results
            || header.IsChosen(Column.Result)
            || Find(Column.Indication) is null
        )
            return;
        if (!sample.Texts(results).Any(text => text.Any(char.IsAsciiDigit)))
            header = header.With(results, null);
    }

    /// <summary>A formula needs a reference value, and some tables call that nominal.</summary>
    private Heading? FindNominalAsReference() =>
        !header.IsChosen(Column.Nominal) && HasFormulas() ? Find(Column.Nominal) : null;

    private Heading? FindStagedIndications() =>
        header.Headings.FirstOrDefault(heading =>
            header.IsFree(heading) && CalibrationHeadings.StageOf(heading) is not null
        );

    private Heading? Find(Column role) =>
        header.IsChosen(role) ? header[role] : candidates.Find(found => found.Role == role).Heading;

    /// <summary>Every column of that name gets the role, so that two of them are reported as rivals.</summary>
    private void Take(params Column[] roles)
    {
        foreach (
            var (heading, role) in candidates.Where(found => roles.Contains(found.Role) && !header.IsChosen(found.Role))
        )
        {
            if (header.RoleOf(heading) is null or Column.Range)
                Give(heading, role);
        }
    }

    /// <summary>Without a role the column is known not to matter.</summary>
    private void Give(Heading heading, Column? role)
    {
        if (role is null)
            header = header.With(heading, null) with
            {
                Dismissed = new HashSet<string>(header.Dismissed) { heading.Letter },
            };
        else if (header.RoleOf(heading) != role && wanted.Contains(role.Value))
            header = header.With(heading, role);
    }

    private IEnumerable<Heading> LimitColumns() =>
        header.HasLimits
            ? header.Used.Where(pair => pair.Column.HoldsLimits()).Select(pair => pair.Heading)
            : candidates.Where(found => found.Role.HoldsLimits()).Select(found => found.Heading);

    private bool HasFormulas() => LimitColumns().Any(limits => sample.Texts(limits).Any(RowFormula.LooksLikeOne));

    /// <summary>Whether the limits are plainly those of an error or a deviation, and not of the value itself.</summary>
    private bool BoundErrors(Heading centres) =>
        HasFormulas()
        || LimitColumns()
            .Any(limits =>
                limits.Side == LimitSide.Both
                || (
                    limits.Column is null
                    && CalibrationHeadings.RoleOf(limits) is not null
                    && !sample.LieNear(limits, centres)
                )
                || sample.MostAre(limits, CellShapes.IsDeviation)
            );

    private bool IsWholeLimit(Column role, Heading heading, Heading nominals) =>
        role.HoldsLimits()
        && CalibrationHeadings.SignedSide(heading) is null
        && heading.Side != LimitSide.Both
        && !sample.Texts(heading).Any(CellShapes.IsDeviation)
        && sample.LieNear(heading, nominals);

    private static bool StartsWithNumber(string text) =>
        text.TrimStart('-', '−', '+', ' ', '\'') is [>= '0' and <= '9' or '.' or ',', ..];
}
