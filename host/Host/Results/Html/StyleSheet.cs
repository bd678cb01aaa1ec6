namespace HxPlugins.Hosting.Results.Html;

internal static class StyleSheet
{
    public const string Text = """
        body { font: 15px/1.45 system-ui, sans-serif; color: #1c2128; max-width: 1120px; margin: 2em auto; padding: 0 1em; }
        h1 { font-size: 1.5em; margin-bottom: .2em; overflow-wrap: anywhere; } h2 { font-size: 1.15em; margin: 1.6em 0 .4em; }
        p { margin: .3em 0; } p, dd, small { color: #57606a; } small { font-weight: 400; }
        dt { font-weight: 600; margin-top: .6em; } dd { margin-left: 1.2em; } dd span { display: inline-block; margin-right: .5em; }
        .status { margin: 1em 0; padding: .5em .9em; border-radius: 6px; } .status ul { margin: .2em 0; padding-left: 1.2em; }
        .status.ok { background: #e6f4ea; } .extrapolated { background: #fff8e1; } .error { background: #ffebe9; }
        figure { margin: .6em 0; break-inside: avoid; } svg { width: 100%; height: auto; }
        .charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 460px), 1fr)); gap: 1em; }
        figcaption { display: flex; flex-wrap: wrap; gap: .2em 1.4em; font-size: .92em; margin: .5em 0; }
        figcaption i { display: inline-block; width: 1.6em; height: 3px; margin-right: .45em; vertical-align: middle; }
        figcaption i.dot { width: 8px; height: 8px; border-radius: 50%; }
        .bars { display: grid; grid-template-columns: fit-content(45%) 1fr; gap: .3em .8em; align-content: start; align-items: center; }
        .bars { font-size: .92em; } .bars h3 { grid-column: 1 / 3; font-size: 1em; margin: .5em 0 .2em; }
        .bars span { text-align: right; overflow-wrap: anywhere; } .bars div { white-space: nowrap; }
        .bars i { display: inline-block; height: 1.4em; margin-right: .5em; vertical-align: middle; background: #0072b2; }
        .bars i.extrapolated { background: repeating-linear-gradient(135deg, #0072b2 0 3px, #fff 3px 6px); }
        .scroll { overflow: auto; max-height: 90vh; margin-right: min(0px, 560px + 2em - 50vw); }
        .scroll:has(.sheet) { max-height: none; }
        table { border-collapse: collapse; font-size: .88em; font-variant-numeric: tabular-nums; }
        th, td { padding: .2em .6em; text-align: left; vertical-align: top; white-space: nowrap; border-bottom: 1px solid #e3e6ea; }
        thead th { position: sticky; top: 0; background: #fff; } thead small { display: block; }
        .n { text-align: right; } .prose { white-space: normal; min-width: 20em; max-width: 36em; }
        .sheet td { text-align: right; white-space: normal; max-width: 22em; }
        article { max-width: 820px; margin-bottom: 3em; } article h2 { font-size: 1em; margin: .9em 0 .2em; }
        article table { width: 100%; table-layout: fixed; margin: .8em 0 0; font-size: .92em; }
        article ul { margin: 0; padding-left: 1.2em; }
        article th, article td { white-space: normal; overflow-wrap: break-word; padding: .12em .4em; } article th { font-weight: 400; }
        article .head th { font-weight: 600; border-bottom: 2px solid #1c2128; } article td { font-weight: 500; }
        .pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 300px), 1fr)); gap: 0 1.5em; align-items: start; }
        article img { display: block; max-width: 100%; margin: auto; }
        article li { font-size: .92em; }
        footer { margin-top: 1em; border-top: 1px solid #e3e6ea; color: #57606a; font-size: .85em; }
        @media print {
          body { margin: 0; font-size: 12px; } h1, h2, h2 + p, dt { break-after: avoid; } tr, dd { break-inside: avoid; }
          article { line-height: 1.3; margin: 0; break-after: page; } article img { max-height: 50mm; }
          .pair, .charts { grid-template-columns: 1fr 1fr; }
          .scroll { max-height: none; overflow: visible; margin: 0; } .bars i, figcaption i { print-color-adjust: exact; }
        }
        """;
}
