using System.Text.RegularExpressions;

namespace LimsConformity.Documents;

/// <summary>What a cell says of the uncertainty in its row.</summary>
/// <param name="IsStandard">Whether it is a standard uncertainty, and not an expanded one.</param>
/// <param name="Unit">Its unit, which is % if it is relative.</param>
/// <param name="K">Its coverage factor.</param>
internal sealed partial record UncertaintyKind(bool IsStandard = false, string? Unit = null, string? K = null)
{
    /// <summary>Null for any other text.</summary>
    public static UncertaintyKind? Read(string text)
    {
        if (text.Length > 40)
            return null;

        return UserText.Squeeze(text) switch
        {
            _ when text is "u" or "uc" => new(IsStandard: true),
            "%" or "percent" or "procent" or "rel" or "rel%" or "%rel" or "relative" or "relativ" or "wzgledna" => new(
                Unit: "%"
            ),
            "rsd" or "%rsd" or "rsd%" or "cv" or "cv%" => new(IsStandard: true, Unit: "%"),
            "sd" or "1sd" or "1s" or "1σ" or "1sigma" or "std" or "stdev" or "standard" or "standarddeviation" => new(
                IsStandard: true
            ),
            "standarduncertainty" or "standardowa" or "odchyleniestandardowe" or "standardabweichung" or "ecart-type" =>
                new(IsStandard: true),
            "abs" or "absolute" or "absolut" or "absolue" or "bezwzgledna" => new(),
            "expanded" or "expandeduncertainty" or "rozszerzona" or "erweitert" or "elargie" => new(),
            "2sd" or "2s" or "2σ" or "2sigma" => new(K: "2"),
            var squeezed when Coverage().Match(squeezed.Length == 0 ? "" : text) is { Success: true } match => new(
                K: match.Groups["k"].Value.Replace(',', '.')
            ),
            _ => CellShapes.IsUnit(text) ? new(Unit: text) : null,
        };
    }

    [GeneratedRegex(@"\Ak ?= ?(?<k>[0-9]([.,][0-9]{1,3})?)\z", CellText.Lenient)]
    private static partial Regex Coverage();
}
