using System.Collections.Frozen;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;

namespace LimsConformity.Web;

/// <summary>A model that a view draws in place wherever it writes one.</summary>
internal interface IPart;

/// <summary>
/// The base of every .cshtml file here. A view is found by the type of its model and run directly,
/// so a host needs no MVC, and its own layouts and view locations never meet these.
/// </summary>
internal abstract class View : RazorPage
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private static readonly FrozenDictionary<Type, Type> ByModel = typeof(View)
        .Assembly.GetTypes()
        .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(View)))
        .ToFrozenDictionary(type => type.BaseType!.GenericTypeArguments[0]);

    protected Visit Visit { get; private set; } = null!;

    protected Language Language => Visit.Language;

    /// <summary>A page sets its name, for the browser's tab.</summary>
    protected string Title { get; set; } = "";

    /// <summary>A page sets the entry of the menu that it belongs to.</summary>
    protected Menu? Entry { get; set; }

    /// <summary>A page sets this while it waits for work in the background.</summary>
    protected DateTimeOffset? WaitsSince { get; set; }

    private protected object Subject { get; private set; } = null!;

    public static async Task<string> RenderPageAsync(Visit visit, object model)
    {
        await using StringWriter body = new(CultureInfo.InvariantCulture),
            whole = new(CultureInfo.InvariantCulture);
        View page = Create(visit, model, body);
        await page.ExecuteAsync();
        await Create(visit, new Frame(page.Title, page.Entry, page.WaitsSince, new HtmlString(body.ToString())), whole)
            .ExecuteAsync();
        return whole.ToString();
    }

    /// <summary>Everything but a part is encoded as text. A double is a coordinate.</summary>
    public override void Write(object? value) =>
        base.Write(
            value switch
            {
                IPart part => new HelperResult(writer => Create(Visit, part, writer).ExecuteAsync()),
                Bilingual text => text.In(Language),
                double coordinate => coordinate.ToString("0.#", CultureInfo.InvariantCulture),
                _ => value,
            }
        );

    protected string Say(string english, string polish) => Language.Say(english, polish);

    protected string Link(string path, params (string Name, string? Value)[] query) => Visit.Link(path, query);

    protected string Label(string field) => FieldLabels.Of(field).In(Language);

    protected bool May(Right right) => Visit.Call.May(right);

    protected string Time(DateTimeOffset instant, bool withSeconds = false) =>
        TimeZoneInfo
            .ConvertTime(instant, Visit.Call.Store.Zone)
            .ToString(withSeconds ? "yyyy-MM-dd HH:mm:ss" : "yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);

    /// <summary>A date or time that a laboratory typed, in its own zone.</summary>
    protected string? Time(string? typed) =>
        Moment.Parse(typed, Visit.Call.Store.Zone)?.Instant is { } instant ? Time(instant) : typed;

    protected string Number(string? figure) => figure is null ? "–" : Notation.Number(figure, Language);

    protected string Risk(double? probability) => probability is { } known ? Notation.Risk(known, Language) : "–";

    protected static string Count(long count) =>
        count.ToString("#,0", CultureInfo.InvariantCulture).Replace(',', '\u202F');

    private static View Create(Visit visit, object model, TextWriter writer)
    {
        var view = (View)Activator.CreateInstance(ByModel[model.GetType()])!;
        (view.Visit, view.Subject, view.HtmlEncoder, view.ViewContext) = (
            visit,
            model,
            Encoder,
            new() { Writer = writer }
        );
        return view;
    }
}

internal abstract class View<TModel> : View
{
    protected TModel Model => (TModel)Subject;
}
