namespace LimsConformity;

/// <summary>
/// A command was refused, and neither a caller nor a handler of <see cref="CommandRefused{TCommand}"/> was there to
/// hear it. Wolverine keeps the message among its dead letters with this text.
/// </summary>
public sealed class CommandRefusedException : Exception
{
    internal CommandRefusedException(Refusal refusal)
        : base(refusal.ToString()) => Refusal = refusal;

    /// <summary>Why it was refused.</summary>
    public Refusal Refusal { get; }
}
