using Microsoft.Extensions.DependencyInjection;
using Wolverine;
using Wolverine.ErrorHandling;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace LimsConformity;

/// <summary>
/// Runs one type of command for Wolverine, whether a caller waits for the answer or it came through the inbox.
/// </summary>
internal sealed class CommandHandler<TCommand, TAnswer>(IServiceProvider services) : MessageHandler<TCommand>
    where TCommand : ConformityCommand<TAnswer>
{
    private static readonly TimeSpan Patience = TimeSpan.FromDays(1);

    public override void ConfigureChain(HandlerChain chain)
    {
        chain.ExecutionTimeoutInSeconds = (int)Patience.TotalSeconds;
        chain.OnException<CommandRefusedException>().MoveToErrorQueue();
    }

    protected override async Task HandleAsync(TCommand message, MessageContext context, CancellationToken cancellation)
    {
        Store store = services.GetRequiredService<Store>();
        Envelope envelope = context.Envelope!;
        if (envelope.DoNotCascadeResponse)
        {
            // A caller who asked for another type would otherwise get null, and never hear of a refusal.
            Outcome<TAnswer> answer = await message.RunAsync(store, cancellation);
            if (
                answer.IsRefused
                && envelope.ReplyRequested
                    != Wolverine.Util.WolverineMessageNaming.ToMessageTypeName(typeof(Outcome<TAnswer>))
            )
                throw new CommandRefusedException(answer.Refusal);
            await context.EnqueueCascadingAsync(answer);
        }
        else if ((await RunWhenAvailableAsync(message, store, cancellation)).Refusal is { } refusal)
        {
            throw new CommandRefusedException(refusal);
        }
    }

    /// <summary>
    /// Waits for a database that is away. Rescheduling would need that database, and would let later messages overtake
    /// this one.
    /// </summary>
    private async Task<Outcome<TAnswer>> RunWhenAvailableAsync(
        TCommand message,
        Store store,
        CancellationToken cancellation
    )
    {
        while (true)
        {
            try
            {
                return await message.RunAsync(store, cancellation);
            }
            catch (Exception fault)
                when (!cancellation.IsCancellationRequested && StoreUnavailableException.FindCause(fault) is { } cause)
            {
                services.GetRequiredService<FaultLog>().Note(cause);
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
            }
        }
    }
}

/// <summary>
/// A command was refused, and no caller was waiting for its outcome. Wolverine keeps the message among its dead letters
/// with this text.
/// </summary>
public sealed class CommandRefusedException : Exception
{
    internal CommandRefusedException(Refusal refusal)
        : base(refusal.ToString()) => Refusal = refusal;

    /// <summary>Why it was refused.</summary>
    public Refusal Refusal { get; }
}
