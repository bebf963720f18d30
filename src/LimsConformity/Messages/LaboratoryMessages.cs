namespace LimsConformity.Messages;

/// <summary>What can be wrong with the laboratory's details and its logo.</summary>
internal static class LaboratoryMessages
{
    public static Message LaboratoryChangeNeedsReason =>
        new(
            "is needed to change or clear a detail of the laboratory that is on record",
            "jest wymagany, aby zmienić lub usunąć zapisane dane laboratorium"
        );

    public static Message PatternUnreadable =>
        new(
            "must be one line, with braces only in {n}, {nnn}, {year}, {yy}, {month} and {order}",
            "wzór musi być jednym wierszem, z nawiasami klamrowymi tylko w {n}, {nnn}, {year}, {yy}, {month} i {order}"
        );

    public static Message PatternWithoutCounter =>
        new(
            "needs a counter, {n} or {nnn}, or two reports would get the same number",
            "wzór wymaga licznika, {n} lub {nnn}, inaczej dwa sprawozdania dostałyby ten sam numer"
        );

    public static Message PatternRepeatsPlaceholder =>
        new("may use each part in braces only once", "każda część w nawiasach klamrowych może wystąpić tylko raz");

    public static Message LogoTooLarge(int kilobytes) =>
        new($"a logo may have at most {kilobytes} kB", $"logo może mieć najwyżej {kilobytes} kB");

    public static Message LogoOfUnknownFormat =>
        new("a logo must be a PNG or JPEG file", "logo musi być plikiem PNG lub JPEG");

    public static Message LogoUnreadable =>
        new(
            "the picture is damaged or of a kind that cannot be printed; save it again as a JPEG, or as a PNG with 8 bits a channel",
            "obraz jest uszkodzony albo nie da się go wydrukować; zapisz go ponownie jako JPEG lub jako PNG z 8 bitami na kanał"
        );

    public static Message LogoHasTooManyPixels(long width, long height, int most) =>
        new(
            $"the picture has {width} × {height} pixels, and a logo may have at most {most} on a side",
            $"obraz ma {width} × {height} pikseli, a bok logo może mieć najwyżej {most}"
        );

    public static Message NoLogo => new("the laboratory has no logo", "laboratorium nie ma logo");
}
