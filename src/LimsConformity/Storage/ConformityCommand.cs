using LimsConformity.Model;
using Wolverine;

namespace LimsConformity;

/// <summary>A request to record something. Sent twice, it writes nothing the second time.</summary>
/// <typeparam name="TAnswer">What it answers with.</typeparam>
public abstract record ConformityCommand<TAnswer>
{
    private protected ConformityCommand() { }

    /// <summary>The authenticated caller, as the events will name them. Never take it from a request's body.</summary>
    public required string By { get; init; }

    /// <summary>
    /// The caller's stable identifier, such as the subject of their token. By it, a person whose name changes is still
    /// kept from releasing their own work, and a namesake is not. Without it, names are compared.
    /// </summary>
    public string? ById { get; init; }

    internal Person Person => new(By, UserText.Tidy(ById));

    internal Refusal? FindProblems()
    {
        var check = new InputCheck();
        check.RequiredText("by", By, UserText.MaxName);
        if (ById is not null)
            check.RequiredText("byId", ById, UserText.MaxName);
        Check(check);
        return check.Failed ? check.Refusal : null;
    }

    /// <summary>Finds what is wrong without a look at the store.</summary>
    private protected virtual void Check(InputCheck check) { }
}

/// <summary>Sends the module's commands through Wolverine.</summary>
public static class ConformityBus
{
    /// <summary>Runs a command now, and returns its answer or its refusal.</summary>
    public static Task<Outcome<TAnswer>> ExecuteAsync<TAnswer>(
        this IMessageBus bus,
        ConformityCommand<TAnswer> command,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(bus);
        return bus.InvokeAsync<Outcome<TAnswer>>(command, cancellation);
    }
}
