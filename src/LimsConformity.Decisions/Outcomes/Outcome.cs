using System.Diagnostics.CodeAnalysis;

namespace LimsConformity.Decisions;

/// <summary>An answer, or the refusal to give one. Bad input is an outcome, not an exception.</summary>
/// <typeparam name="T">The answer.</typeparam>
public sealed class Outcome<T>
{
    private readonly T value;

    private Outcome(T value, Refusal? refusal) => (this.value, Refusal) = (value, refusal);

    /// <summary>Whether there is a <see cref="Refusal"/> in place of a <see cref="Value"/>.</summary>
    [MemberNotNullWhen(true, nameof(Refusal))]
    public bool IsRefused => Refusal is not null;

    /// <summary>The refusal, or null.</summary>
    public Refusal? Refusal { get; }

    /// <summary>The answer.</summary>
    /// <exception cref="InvalidOperationException">The request was refused; the message says why.</exception>
    public T Value => IsRefused ? throw new InvalidOperationException($"The request was refused: {Refusal}") : value;

    /// <summary>Wraps an answer.</summary>
    public static implicit operator Outcome<T>(T value) => new(value, null);

    /// <summary>Wraps a refusal.</summary>
    public static implicit operator Outcome<T>(Refusal refusal) => new(default!, refusal);

    internal Outcome<TNext> Select<TNext>(Func<T, TNext> map) => IsRefused ? Refusal : map(value);

    internal Outcome<TNext> Then<TNext>(Func<T, Outcome<TNext>> next) => IsRefused ? Refusal : next(value);

    internal async Task<Outcome<TNext>> ThenAsync<TNext>(Func<T, Task<Outcome<TNext>>> next) =>
        IsRefused ? Refusal : await next(value);
}
