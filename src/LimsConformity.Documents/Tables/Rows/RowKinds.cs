using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>
/// Tells the rows that are no part of the results: signatures, totals, footnotes and the titles of sections. In doubt a
/// row is a parameter whose result is still to come, because that keeps its sample from being called conforming.
/// </summary>
internal sealed partial class RowKinds
{
    private readonly int footerStart;

    /// <summary>An unused column that numbers every row with a result.</summary>
    private readonly Heading? numbering;

    /// <summary>
    /// Whether some row holds only a name and a result, and so would be a lone name without its result.
    /// </summary>
    private readonly bool hasBareRows;

    private readonly bool namesEndInColons;

    public RowKinds(TableReading reading)
    {
        Table table = reading.Table;
        footerStart = table.Rows.Reverse().TakeWhile(cells => IsFooter(new(reading, cells))).LastOrDefault()?.Number
            ?? int.MaxValue;
        int result = table.Header[Column.Result]!.Index;
        List<GridRow> filled = [.. table.Rows.Where(row => !row[result].IsEmpty && row.Number < footerStart)];
        hasBareRows = filled is [] || filled.Exists(row => row.Filled.Count() <= 2);
        namesEndInColons = filled.Exists(row => row.Filled.First().Text.EndsWith(':'));
        numbering = table.Unused.FirstOrDefault(heading =>
            heading.Index == 0
            && filled is not []
            && filled.TrueForAll(row => CellShapes.IsFigure(row[0].Text.TrimEnd('.')))
        );
    }

    /// <summary>Whether the row holds one name and nothing else.</summary>
    public static bool IsLone(GridRow cells) => cells.Origin is null && cells.Filled.Take(2).Count() == 1;

    /// <summary>Whether what stands under the heading of results is a signature or a total.</summary>
    public bool HoldsOtherThanResult(RowReader row) =>
        IsTotal(row)
        || (row.Cells.Origin is null && row.Cells.Number >= footerStart && !NoResult.Is(row[Column.Result]));

    /// <summary>Whether a row without a result stands for one.</summary>
    public bool AwaitsResult(RowReader row)
    {
        Cell first = row.Cells.Filled.First();
        if (IsTotal(row) || Signature().IsMatch(first.Text) || IsSigningLabel(row, first))
            return false;
        if (HasLimitOrKey(row) || CellShapes.IsFigure(row[Column.ReferenceValue].Text))
            return true;

        if (first.Text.EndsWith(':') && !namesEndInColons && row[Column.Unit].IsEmpty)
            return false;
        if (!row[Column.Result].IsEmpty || !row[Column.Unit].IsEmpty)
            return true;

        // A row that names only its sample opens a section, unless samples are all that the table names.
        Column names = row.Header[Column.Parameter] is null ? Column.Sample : Column.Parameter;
        if (row[names].IsEmpty)
            return !row[Column.Uncertainty].IsEmpty || !row[Column.Method].IsEmpty;
        return !IsLone(row.Cells) || !IsTitleOrNote(first);
    }

    /// <summary>
    /// A date or a name after its label may stand in any column, but such a row does not name a parameter too.
    /// </summary>
    private static bool IsSigningLabel(RowReader row, Cell first) =>
        SigningLabel().IsMatch(first.Text) && (row[Column.Parameter].IsEmpty || row[Column.Parameter] == first);

    private static bool HasLimitOrKey(RowReader row) =>
        (!row[Column.Key].IsEmpty && !IsLone(row.Cells))
        || ((Column[])[Column.Limit, Column.Lower, Column.Upper]).Any(column =>
            !row[column].IsEmpty && (!IsLone(row.Cells) || CellShapes.Value(row[column].Text) is not null)
        );

    /// <summary>
    /// Whether a row at the table's end gives no result. "Autoryzował:" may have a name under the heading of results.
    /// </summary>
    private static bool IsFooter(RowReader row)
    {
        Cell result = row[Column.Result];
        if (NoResult.Is(result))
            return true;

        bool isSigned = row
            .Cells.Cells.Take(row.Header[Column.Result]!.Index + 1)
            .Any(cell => Signature().IsMatch(cell.Text));
        bool mayBeResult =
            result.IsFaulty
            || result.Text.Any(char.IsAsciiDigit)
            || row.Reading.Vocabulary.Find(result.Text.Trim('!', '*', ' ')) is not null;
        return isSigned
            && !mayBeResult
            && row.Header.Used.All(pair => !pair.Column.HoldsLimits() || row[pair.Column].IsEmpty);
    }

    /// <summary>A sum that names no parameter would be judged as a result for the one above.</summary>
    private static bool IsTotal(RowReader row) =>
        row.Header[Column.Parameter] is not null
        && row[Column.Parameter].IsEmpty
        && row.Cells.Cells.Take(row.Header[Column.Result]!.Index).Any(cell => Total().IsMatch(cell.Text));

    private bool IsTitleOrNote(Cell cell) =>
        cell.Reach > 0
        || numbering is not null
        || cell.Text.Length > 80
        || Total().IsMatch(cell.Text)
        || Section().IsMatch(cell.Text)
        || (!hasBareRows && GroupOrParameter().IsMatch(cell.Text))
        || Note().IsMatch(cell.Text)
        || SmallPrint().IsMatch(cell.Text);

    [GeneratedRegex(@"\A(razem|suma|og[óo][łl]em|[łl][ąa]cznie|total|sum|summe|gesamt)\.?:?\z", CellText.Lenient)]
    private static partial Regex Total();

    [GeneratedRegex(
        @"\A((autoryzowa|zatwierdzi|sporz[ąa]dzi|wykona|opracowa|sprawdzi)[łl]|podpis|signature|(approved|authori[sz]ed|prepared|checked|reviewed|signed) by"
            + @"|unterschrift|freigegeben|gepr[üu]ft von|erstellt von|(approuv|valid|v[ée]rifi|sign)[ée] par)",
        CellText.Lenient
    )]
    private static partial Regex Signature();

    [GeneratedRegex(
        @"\A(dat[ae]|datum|(report|issue) date|date of issue|data (wydania|sporz[ąa]dzenia)|analyst|analityk|analyste|operator|pr[üu]fer(in)?|bearbeiter(in)?):?\z",
        CellText.Lenient
    )]
    private static partial Regex SigningLabel();

    /// <summary>What reports say of themselves and of their laboratory, in words that name no parameter.</summary>
    [GeneratedRegex(
        @"\b(results (relate|apply|refer|are)|(this|test) (report|certificate|document)|laboratory manager|quality (manager|assurance)|accredit(ed|ation) (by|to|no)|confidential|reproduced"
            + @"|wyniki (odnosz|dotycz)\w+|sprawozdani\w+|[śs]wiadectw\w+|kierownik|powielan\w+|niepewno[śs][ćc] (rozszerzon|pomiaru|wynik)\w*"
            + @"|ergebnisse beziehen|pr[üu]fbericht\w*|laborleit\w+|vervielf\w+|r[ée]sultats ne|(ce|du|pr[ée]sent) rapport|responsable|GmbH|Ltd|tel\. ?\+?[0-9]+)\b"
            + @"|sp\. z o\. ?o|www\.|\w@\w|©",
        CellText.Lenient
    )]
    private static partial Regex SmallPrint();

    [GeneratedRegex(
        @"\b(badania|parametry|wska[źz]niki|oznaczenia|analizy|cechy|parameters|tests|analyses|analysis|properties|untersuchungen|kenngr\w+|param[èe]tres)\b"
            + @"|ische Parameter\z|\A(metale|(trace )?metals|metalle|m[ée]taux|mi[ck]robiolog\w+|fizykochemi\w+|(general )?chemistry|chemia|chemie|chimie"
            + @""
            + @"|(physico-?)?chemical|physical|physico-?chimie|bacteriology|bakteriologi[ae]|bact[ée]riologie|radiochemistry|field (data|measurements)"
            + @"|pomiary terenowe|(major|trace) (ions|elements)|spurenelemente|oligo-[ée]l[ée]ments|(makro|mikro)elementy|nutrition(al (values?|information))?|n[äa]hrwerte"
            + @"|warto[śs][ćc] od[żz]ywcza|valeurs nutritionnelles|(ocena|analiza) (sensoryczna|organoleptyczna|mikrobiologiczna|chemiczna|fizykochemiczna)"
            + @"|(in)?organics|nutrients|anions|cations|aniony|kationy|anionen|kationen|organolept\w+|sensor[iy]k\w*)\z",
        CellText.Lenient
    )]
    private static partial Regex Section();

    [GeneratedRegex(
        @"\A(metale ci[ęe][żz]kie|heavy metals|schwermetalle|m[ée]taux lourds|pestycydy|pesticides|pestizide"
            + @"|m[iy]kotoksyny|m[yi][ck]otoxin(s|es?)|allergens|alergeny|allerg[eè]nes?|vitamins|witaminy|vitamines?|minerals|volatiles|herbicides|pathogens)\z",
        CellText.Lenient
    )]
    private static partial Regex GroupOrParameter();

    [GeneratedRegex(
        @"\A([*#¹²³⁴-⁹†=_-]|\(?[0-9]{1,2}\) |(koniec|end of|ende|fin d[ue]|strona|page|seite|uwag[ai]|notes?|legenda?|obja[śs]nienia|hinweis|remarques?|printed|generated|wydrukowano)\b)"
            + @"|: |\A\S{1,5} [-–=] \p{L}+ |(\S+ ){3}\S{4,}\.\z",
        CellText.Lenient
    )]
    private static partial Regex Note();
}
