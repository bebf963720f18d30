using LimsConformity.Decisions.Messages;
using LimsConformity.Decisions.Outcomes;
using LimsConformity.Decisions.Text;

namespace LimsConformity.Decisions.Inputs;

/// <summary>A word that a policy knows.</summary>
/// <param name="Text">As it was typed.</param>
/// <param name="Qualities">What it speaks of.</param>
/// <param name="IsMet">False for a negation, and for "detected".</param>
/// <param name="Portion">The "25 g" of "nie wykryto w 25 g".</param>
internal sealed record Term(string Text, IReadOnlyList<string> Qualities, bool IsMet, string? Portion = null)
{
    public bool IsAboutPresence => Qualities.Count == 0;

    /// <summary>Whether it is "complies", its negation or one of their kin.</summary>
    public bool IsCompliance => Qualities is [CommonTerms.Compliance];
}

/// <summary>One quality in words, with every spelling that affirms or denies it.</summary>
internal sealed record Quality
{
    public required string Id { get; init; }

    public required IReadOnlyList<string> Met { get; init; }

    public required IReadOnlyList<string> Failed { get; init; }
}

/// <summary>A requirement that any of several qualities meets.</summary>
internal sealed record Phrase
{
    public required IReadOnlyList<string> Texts { get; init; }

    public required IReadOnlyList<string> MetBy { get; init; }
}

/// <summary>A policy's closed list of words. Letter case, diacritics, spaces and full stops do not matter.</summary>
internal sealed class Vocabulary
{
    private Dictionary<string, Term>? index;

    public required IReadOnlyList<string> Absent { get; init; }

    public required IReadOnlyList<string> Present { get; init; }

    public IReadOnlyList<Quality> Qualities { get; init; } = [];

    public IReadOnlyList<Phrase> Phrases { get; init; } = [];

    /// <summary>The words of several policies, for results that arrive before one is agreed.</summary>
    public static Vocabulary Union(IReadOnlyCollection<Vocabulary> all) =>
        new()
        {
            Absent = [.. all.SelectMany(words => words.Absent)],
            Present = [.. all.SelectMany(words => words.Present)],
            Qualities = [.. all.SelectMany(words => words.Qualities)],
            Phrases = [.. all.SelectMany(words => words.Phrases)],
        };

    public IEnumerable<Term> List() =>
        [
            .. Absent.Select(text => new Term(text, [], IsMet: true)),
            .. Present.Select(text => new Term(text, [], IsMet: false)),
            .. Qualities.SelectMany(quality => quality.Met.Select(text => new Term(text, [quality.Id], IsMet: true))),
            .. Qualities.SelectMany(quality =>
                quality.Failed.Select(text => new Term(text, [quality.Id], IsMet: false))
            ),
            .. Phrases.SelectMany(phrase => phrase.Texts.Select(text => new Term(text, phrase.MetBy, IsMet: true))),
        ];

    public Term? Find(string text)
    {
        index ??= List()
            .DistinctBy(term => UserText.Squeeze(term.Text))
            .ToDictionary(term => UserText.Squeeze(term.Text));
        var (word, portion) = Portions.Split(text);
        string key = UserText.Squeeze(word);
        Term? term = index.GetValueOrDefault(key) ?? CommonTerms.Find(key);
        return term is not null && (portion is null || term.IsAboutPresence)
            ? term with
            {
                Text = text.Trim(),
                Portion = portion,
            }
            : null;
    }

    public bool IsCompliance(string? text) => text is { Length: > 0 and < 60 } && Find(text) is { IsCompliance: true };

    public Term? ReadResult(InputCheck check, string field, string text)
    {
        Term? term = Find(text);
        if (term is null)
        {
            check.Add(field, ResultMessages.UnknownTerm(text));
        }

        return term;
    }

    public Term? ReadRequirement(InputCheck check, string field, string text)
    {
        Term? term = ReadResult(check, field, text);
        if (term is not { IsMet: false })
            return term;

        check.Add(field, RequirementMessages.FailureRequired(text));
        return null;
    }
}
