namespace LimsConformity.Decisions.Serialization;

/// <summary>
/// A field of a public record that only the product reads. It is no part of the record's equality, so a view from the
/// store equals one that was constructed or read from JSON. Those have no <paramref name="Value"/>.
/// </summary>
internal readonly record struct Unseen<T>(T Value)
{
    public bool Equals(Unseen<T> other) => true;

    public override int GetHashCode() => 0;
}
