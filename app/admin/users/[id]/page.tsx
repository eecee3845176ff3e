import { clearSecondFactor, mailPasswordLink, removeUser, saveUser } from "@/app/admin/_actions/settings";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { deleteButton, historyOf, mailServerNotice } from "@/app/admin/_lib/parts";
import { ActionButton } from "@/components/admin/kit/action-button";
import { UserForm } from "@/components/admin/people/user-form";
import { getUser } from "@/modules/office/accounts/users";

export default adminPage("settings", async (screen) => {
  const { actor, t, id } = screen;
  const user = id ? await getUser(actor, id) : null;
  const { name = "", email = "", role = "sales", disabled = false } = user ?? {};
  const noServer = await mailServerNotice(screen);
  const resetting = { title: t("users.resetFactorTitle", { name }), text: t("users.resetFactorWarning") };
  const actions = user && (
    <>
      {user.hasSecondFactor && (
        <ActionButton
          label={t("users.resetFactor")}
          action={clearSecondFactor.bind(null, user.id)}
          confirm={resetting}
          done={t("profile.factorOff")}
        />
      )}
      <ActionButton
        label={t("users.mailLink")}
        action={mailPasswordLink.bind(null, user.id)}
        done={t(noServer ? "outbox.held" : "outbox.sent")}
      />
      {deleteButton(screen, {
        name,
        warning: t("users.deleteWarning"),
        action: removeUser,
        list: "/admin/users",
      })}
    </>
  );
  return (
    <UserForm
      initial={{ name, email, role, disabled, password: "" }}
      version={user?.version}
      save={saveUser.bind(null, id)}
      actions={actions}
      footer={await historyOf(screen, "user")}
    >
      {!user?.hasPassword && noServer}
    </UserForm>
  );
});
