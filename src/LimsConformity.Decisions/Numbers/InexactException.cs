namespace LimsConformity.Decisions.Numbers;

/// <summary>
/// Arithmetic needed more digits than a <see cref="decimal"/> has. Entry points turn this into a refusal.
/// </summary>
internal sealed class InexactException() : ArithmeticException("The exact result needs more than 28 digits.");
