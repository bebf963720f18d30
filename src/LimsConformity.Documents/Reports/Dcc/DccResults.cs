using System.Globalization;
using System.Xml.Linq;
using static LimsConformity.Documents.DccElements;

namespace LimsConformity.Documents;

/// <summary>One sample's results and its conclusion in a certificate.</summary>
internal sealed class DccResults(Language language)
{
    public XElement Of(ReportSample sample, string itemId)
    {
        XElement[] results =
        [
            .. sample.Lines.Select(Result),
            .. sample.Pending.Select(item => NoResult(item.Parameter)),
        ];
        XElement conclusion = E(
            "metaData",
            Kind(DccKinds.Conformity),
            Text("declaration", ConclusionWords.InFull(sample, language)),
            Conformity(sample.Deciding?.Verdict)
        );
        return E(
            "measurementResult",
            new XAttribute("refId", itemId),
            Text("name", sample.Name),
            E("results", results.DefaultIfEmpty(NoResult(sample.Name))),
            E("measurementMetaData", conclusion)
        );
    }

    /// <summary>
    /// The schema wants a result in every certificate, even in an amendment that removes the last one.
    /// </summary>
    public XElement None() => E("measurementResult", Text("name"), E("results", NoResult(null)));

    private XElement NoResult(string? name) =>
        E("result", Text("name", name), E("data", Text("text", ConclusionWords.Of(OpenCause.Pending).In(language))));

    private XElement Result(ReportLine line)
    {
        MeasurementResult result = line.View.Statement.Result;
        XElement judged = Judged(line, result.ReferenceValue is null ? DccKinds.Measured : DccKinds.Error);
        XElement data = result is { ReferenceValue: null, Stage: null }
            ? judged
            : E(
                "list",
                Beside(DccKinds.Reference, result.ReferenceValue),
                Beside(DccKinds.Measured, result.Indication),
                judged,
                Stage(result.Stage)
            );
        return E("result", Text("name", line.Entry.Parameter), E("data", data));

        XElement? Beside(string kind, string? value) =>
            value is null ? null : E("quantity", Kind(kind), Real(value.Trim(), result.Unit ?? line.View.Unit));
    }

    private XElement? Stage(CalibrationStage? stage) =>
        stage is null
            ? null
            : E(
                "influenceConditions",
                E(
                    "influenceCondition",
                    Text("name", language.Say("Stage", "Etap")),
                    E("status", stage == CalibrationStage.AsFound ? "beforeAdjustment" : "afterAdjustment"),
                    E("data", Text("text", PointWords.Stage(stage, language)))
                )
            );

    /// <summary>The quantity that was compared with the limits.</summary>
    private XElement Judged(ReportLine line, string kind)
    {
        var printed = new LineWords(line, language);
        StatementView view = line.View;
        return E(
            "quantity",
            Kind(kind),
            Text("description", $"{printed.Figures.Result} {view.Unit}"),
            DecimalText.IsNumber(view.Reported)
                ? Real(view.Reported!, view.Unit, Uncertainty(line))
                : Text("noQuantity", view.Reported),
            line.Entry.Method is null ? null : E("usedMethods", E("usedMethod", Text("name", line.Entry.Method))),
            E("measurementMetaData", Judgement(line, printed))
        );
    }

    private XElement Judgement(ReportLine line, LineWords printed)
    {
        StatementView view = line.View;
        Requirement? limits = view.Statement.Requirement;
        XElement[] bounds =
        [
            .. Limit(DccKinds.ToleranceLower, limits?.Lower, limits?.Unit ?? view.Unit, limits?.LowerExclusive),
            .. Limit(DccKinds.ToleranceUpper, limits?.Upper, limits?.Unit ?? view.Unit, limits?.UpperExclusive),
            .. Limit(DccKinds.AcceptanceLower, view.AcceptanceLower, view.Unit, limits?.LowerExclusive),
            .. Limit(DccKinds.AcceptanceUpper, view.AcceptanceUpper, view.Unit, limits?.UpperExclusive),
        ];
        return E(
            "metaData",
            Kind(DccKinds.Conformity),
            limits?.IsWorkedOut() == true ? Text("description", Notation.Limits(limits.AsStated(), language)) : null,
            E("reference", view.StatementId.ToString()),
            Text("declaration", [printed.Statement, .. printed.Marks, .. printed.Warnings]),
            line.IsWithdrawn ? E("valid", false) : null,
            Conformity(line.Verdict),
            bounds is [] ? null : E("data", [.. bounds])
        );
    }

    private IEnumerable<XElement> Limit(string kind, string? value, string? unit, bool? isExclusive) =>
        value is null
            ? []
            :
            [
                E(
                    "quantity",
                    Kind(kind),
                    isExclusive == true ? Text("description", DccKinds.Exclusive.In(language)) : null,
                    Real(value.Trim(), unit)
                ),
            ];

    private static XElement Real(string value, string? unit, XElement? uncertainty = null) =>
        new(Si + "real", new XElement(Si + "value", value), new XElement(Si + "unit", SiUnits.Of(unit)), uncertainty);

    /// <summary>D-SI takes no coverage factor below 1; the description then still gives U.</summary>
    private static XElement? Uncertainty(ReportLine line)
    {
        MeasurementResult result = line.View.Statement.Result;
        if (line.View is not { Uncertainty: { } amount, K: { } k } || DecimalText.Known(k) < 1)
            return null;

        var shape = new Shape(
            result.Distribution ?? ResultDistribution.Normal,
            DecimalText.Parse(result.DegreesOfFreedom?.Trim())?.ToDouble() ?? 0
        );
        double coverage = 1 - (2 * shape.Tail(DecimalText.Known(k).ToDouble()));
        return new(
            Si + "expandedUnc",
            new XElement(Si + "uncertainty", amount),
            new XElement(Si + "coverageFactor", k),
            new XElement(
                Si + "coverageProbability",
                coverage.ToString(coverage > 0.99 ? "0.0000" : "0.00", CultureInfo.InvariantCulture)
            ),
            new XElement(Si + "distribution", shape.Distribution.Code())
        );
    }

    private XElement Text(string name, params string?[] paragraphs) => Paragraphs(language, name, paragraphs);
}
