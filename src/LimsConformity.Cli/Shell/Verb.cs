using System.CommandLine;
using System.CommandLine.Invocation;

namespace LimsConformity.Cli;

/// <summary>A command, with what it takes and what it does.</summary>
internal sealed class Verb : Command
{
    public Verb(
        string name,
        string description,
        Func<Invocation, Task<Outcome<Exit>>> run,
        params IEnumerable<Symbol> inputs
    )
        : base(name, description)
    {
        (Run, Action) = (run, new Handler());
        foreach (Symbol input in inputs)
        {
            if (input is Argument argument)
                Arguments.Add(argument);
            else
                Options.Add((Option)input);
        }
    }

    public Func<Invocation, Task<Outcome<Exit>>> Run { get; }

    /// <summary>
    /// Tells a parse that chose the verb from one that chose help. <see cref="Tool"/> runs the verb itself.
    /// </summary>
    public sealed class Handler : SynchronousCommandLineAction
    {
        public override int Invoke(ParseResult parseResult) => (int)Exit.BadInput;
    }
}
