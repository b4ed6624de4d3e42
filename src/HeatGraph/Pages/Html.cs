using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using HeatGraph.Operations.Looks;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace HeatGraph.Pages;

/// <summary>Renders a Razor component once, as plain HTML. Razor escapes every value that it is given.</summary>
internal static class Html
{
    private const string MediaType = "text/html; charset=utf-8";

    // The default encoder would spell out every umlaut.
    private static readonly ServiceProvider Services =
        new ServiceCollection().AddSingleton(HtmlEncoder.Create(UnicodeRanges.All)).BuildServiceProvider();

    /// <typeparam name="TPage">A component with the parameters Model and Paths.</typeparam>
    public static async Task<IResult> PageAsync<TPage>(
        HttpContext http, object model, string policy = ContentPolicy.Public, int status = StatusCodes.Status200OK)
        where TPage : IComponent
    {
        var paths = Paths.Under(http.RequestServices.GetRequiredService<Settings>(), http.Request);
        RenderFragment page = tree =>
        {
            tree.OpenComponent<TPage>(0);
            tree.AddComponentParameter(1, "Model", model);
            tree.AddComponentParameter(2, "Paths", paths);
            tree.CloseComponent();
        };

        // A page whose route has a network's key is in that network's look. The workbench stays plain: there, red must mean an error.
        var looks = http.RequestServices.GetRequiredService<LookRegister>();
        var look = policy == ContentPolicy.Public ? looks.Known(http.GetRouteValue("key") as string) : StoredLook.BuiltIn;
        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?> { ["Value"] = look, ["ChildContent"] = page });
        await using var renderer = new HtmlRenderer(Services, http.RequestServices.GetRequiredService<ILoggerFactory>());
        var html = await renderer.Dispatcher.InvokeAsync(
            async () => (await renderer.RenderComponentAsync<CascadingValue<StoredLook>>(parameters)).ToHtmlString());

        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy = policy;

        // An address may hold someone's consumption, or a sign-in code.
        headers["Referrer-Policy"] = "no-referrer";
        var isPersonal = http.Request.Query.ContainsKey(Calculator.Question.Consumption) || http.Request.Query.ContainsKey("code");
        return isPersonal || status != StatusCodes.Status200OK
            ? Results.Content(html, MediaType, statusCode: status)
            : Revalidated.Result(http.Response, Encoding.UTF8.GetBytes(html), MediaType);
    }
}
