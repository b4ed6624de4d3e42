using System.Xml.Linq;
using HeatGraph.Docx.Compiling;

namespace HeatGraph.Docx.Mending;

/// <summary>Turns content controls into plain text. One could overwrite a value with what it is bound to, or print its prompt.</summary>
internal static class Controls
{
    public static void Unwrap(OpenText text)
    {
        foreach (var wrapper in text.Root.Descendants().Where(element => element.WordName() is "sdt" or "smartTag" or "customXml").Reverse().ToList())
        {
            var holder = wrapper.WordName() == "sdt" ? wrapper.Child("sdtContent") : wrapper;
            if (holder is not null && !holder.Value.AsSpan().ContainsAny('{', '}') && holder.Descendants(W.Run).FirstOrDefault() is { } run)
            {
                Review(wrapper.Child("sdtPr"), holder, run, text);
            }

            var content = holder?.Detach().OfType<XElement>() ?? [];
            wrapper.ReplaceWith(content.Where(child => child.WordName() is not ("smartTagPr" or "customXmlPr")));
        }
    }

    private static void Review(XElement? control, XElement holder, XElement run, OpenText text)
    {
        if (control.Child("showingPlcHdr").IsOn())
        {
            text.Warn(run, new Message("TEMPLATE_PROMPT_DROPPED"));
            holder.Descendants().Where(element => element.WordName() is "t" or "drawing").Remove();
        }
        else if (control.Child("date") is not null && holder.Find("instrText") is null)
        {
            text.Warn(run, new Message("TEMPLATE_DATE_PICKED"));
        }
    }
}
