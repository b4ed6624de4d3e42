using System.CommandLine;
using HeatGraph.Access;
using HeatGraph.Operations;

namespace HeatGraph.Commands;

internal static class TokenCommand
{
    private const int MostHours = 100_000;

    public static Command Create()
    {
        var roles = Caller.NamesOf(Enum.GetValues<Role>()).ToList();
        var role = new Option<Role>("--role") { Description = "What its holder may do.", HelpName = string.Join('|', roles), Required = true };
        var customer = new Option<string[]>("--customer") { Description = "For the role customer, their number; repeatable.", HelpName = "NUMBER" };
        var name = new Option<string>("--name") { Description = "Its holder, as the audit log will name them.", HelpName = "NAME" };
        var hours = new Option<int>("--hours") { Description = "How long it is valid.", HelpName = "N", DefaultValueFactory = _ => 12 };
        var command = new Command("token", "Prints a bearer token.") { role, customer, name, hours };
        command.SetAction(arguments =>
        {
            using var installation = Installation.At(arguments.GetValue(Arguments.Data)!);
            var (granted, numbers) = (arguments.GetValue(role), arguments.GetValue(customer) ?? []);
            if (!installation.Settings.AcceptOwnTokens)
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("TOKEN_OWN_NOT_ACCEPTED"));
            }

            if (!Enum.IsDefined(granted))
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("TOKEN_ROLE_UNKNOWN", new { roles }));
            }

            if (arguments.GetValue(hours) is < 1 or > MostHours)
            {
                throw new RefusalException(ErrorCode.Invalid, new Message("TOKEN_HOURS_OUT_OF_RANGE", new { most = MostHours }));
            }

            var holder = arguments.GetValue(name)?.Trim() is { Length: > 0 } given
                ? given
                : $"{granted.ToString().ToLowerInvariant()}:{numbers.FirstOrDefault(Environment.UserName)}";
            var token = installation.Tokens.Issue(granted, holder, TimeSpan.FromHours(arguments.GetValue(hours)), numbers);
            arguments.InvocationConfiguration.Output.WriteLine(token);
        });
        return command;
    }
}
