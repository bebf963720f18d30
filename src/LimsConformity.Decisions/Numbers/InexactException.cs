namespace LimsConformity.Decisions;

/// <summary>Arithmetic needed more digits than a <see cref="decimal"/> has. Entry points turn this into a refusal.</summary>
internal sealed class InexactException() : ArithmeticException("The exact result needs more than 28 digits.")
{
    public static Problem At(string field) => new(field,
        "cannot be computed exactly in 28 digits, and is never rounded; give fewer digits",
        "nie da się obliczyć dokładnie na 28 cyfrach, a zaokrąglanie jest wykluczone; podaj mniej cyfr");
}
